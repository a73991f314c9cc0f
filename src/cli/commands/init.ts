import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { OWN_REPOSITORY, TEMPLATE_NAMES, type TemplateName } from "../../init/templates";
import { writeNewFiles } from "../../init/write";
import { manifestError } from "../../packages/manifest/errors";
import { initManifest } from "../../packages/manifest/init";
import { refreshLuauTypes } from "../../project/luau-types";
import { stderr } from "../../support/output";
import { displayPath } from "../../support/paths";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { PROJECT_FLAGS } from "../package-flags";
import { printNote, printWarning } from "../print";

/** Double quotes serve every shell for spaces. Only single ones keep `$` and its like as text. */
function quoted(path: string): string {
  if (/^[\p{L}\p{N}_./:-]+$/u.test(path)) return path;
  return /["$`!\\]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}

async function applyTemplate(
  folder: string,
  template: TemplateName,
  registry?: string,
): Promise<void> {
  const { planTemplate, WORKFLOW } = await import("../../init/plan");
  const { files, commands, warnings } = planTemplate(folder, template, registry);
  writeNewFiles(folder, files);
  refreshLuauTypes(folder);

  const place = displayPath(folder);
  const names = Object.keys(files).sort();
  const list = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join("");
  printNote(names.length > 0 ? `Added:${list(names)}` : "Nothing to add");
  warnings.forEach(printWarning);
  if (WORKFLOW in files && !OWN_REPOSITORY) {
    printNote(
      "\nOn GitHub, set the repository variable STUDLESS_SOURCE to the URL of a Studless archive.",
    );
  }
  const steps = place === "." ? commands : [`cd ${quoted(place)}`, ...commands];
  stderr.write(`\nNext:${list(steps)}\n`);
}

export const command = defineCommand({
  operands: "[FOLDER]",
  arity: [0, 1],
  flags: {
    template: {
      help: "A Luau game, a Luau package or a roblox-ts game. Adds only what is missing",
      value: TEMPLATE_NAMES.join("|"),
      choices: TEMPLATE_NAMES,
    },
    registry: { help: "The registry for wally.toml. By default, Wally's public one", value: "URL" },
    ...PROJECT_FLAGS,
  },
  examples: [
    "studless init my-game --template game",
    "studless init --template package --registry http://127.0.0.1:8000/index.git",
    "studless init packages/inventory",
  ],

  async run([operand], { template, registry, "project-path": path }) {
    if (operand !== undefined && path !== undefined) {
      throw usageError("extra-operand", "init", operand);
    }
    if (registry !== undefined && !(/^\w+:\/\/\S+$/.test(registry) && URL.canParse(registry))) {
      throw usageError("bad-flag-value", "--registry", registry, "the URL of a registry's index");
    }
    const folder = operand ?? path ?? ".";
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw manifestError("not-a-folder", folder);
    if (template) await applyTemplate(resolve(folder), template, registry);
    else {
      printNote(`Initialized project ${initManifest(folder, registry)} in ${displayPath(folder)}`);
      printNote(
        "For sources, a spec and a workflow too, run it with --template game, package or ts",
      );
    }
    return 0;
  },
});
