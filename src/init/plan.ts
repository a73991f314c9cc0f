// Decides what a template adds to a folder, and writes nothing.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { findManifestIn, MANIFEST_NAME } from "../packages/manifest/files";
import { manifestText, projectName } from "../packages/manifest/init";
import { nearestFolderWith } from "../project/compile/paths";
import { findClient } from "../project/libraries/client";
import { ALIAS_FILES, TYPES_FOLDER, wantsLuauTypes } from "../project/luau-types";
import type { ErrorText } from "../support/errors";
import { displayPath } from "../support/paths";
import { type ExistingProject, findExisting, hasWorkflow } from "./existing";
import {
  commonFile,
  type Files,
  MANIFEST_LINES,
  starterFiles,
  type TemplateName,
  workflow,
} from "./templates";
import { cleanInstall, npmSetup } from "./typescript";

export const WORKFLOW = ".github/workflows/studless.yml";

export interface Plan {
  files: Files;
  /** What to run next, in the project's folder. */
  commands: string[];
  warnings: ErrorText[];
}

function planStarter(folder: string, template: TemplateName): Plan {
  const name = projectName(folder);
  const npm = template === "ts" ? npmSetup(folder, name) : undefined;
  const last = template === "package" ? "studless package --list" : "studless preview src";
  return {
    files: { ...starterFiles(template, name), ...npm?.files },
    commands: [...(npm?.commands ?? []), "studless test", last],
    warnings: [],
  };
}

/** A project that has its own layout gets none of the template's, which it would not map. */
function planAdditions(folder: string, template: TemplateName, existing: ExistingProject): Plan {
  const plan: Plan = { files: {}, commands: ["studless test"], warnings: [] };
  if (existing.isTypeScript && !existsSync(join(folder, "node_modules"))) {
    plan.commands.unshift(`${findClient(folder).name} install`);
  }
  if (template === "ts" && !existing.isTypeScript) {
    plan.warnings.push({
      message: "The project that is here does not use roblox-ts, and was not converted",
      hint: "For a roblox-ts game, name a new folder: `studless init FOLDER --template ts`",
    });
  }
  if (existing.hasSpec) return plan;
  const spec = existing.findSpecPath();
  if (spec) plan.files[spec] = commonFile("first.spec.luau");
  else {
    plan.warnings.push({
      message: "No spec was added, as the Rojo project would leave it out",
      hint: "Map a folder for specs, in that project or in a test.project.json, and run this again",
    });
  }
  return plan;
}

/** Lets luau-lsp find the types of `@studless/jest` and `@studless/harness`. */
function planAlias(folder: string, { files, warnings }: Plan): void {
  const config = ALIAS_FILES.find((name) => existsSync(join(folder, name)));
  if (!config)
    files[".luaurc"] = `${JSON.stringify({ aliases: { studless: TYPES_FOLDER } }, null, 2)}\n`;
  else if (!wantsLuauTypes(folder)) {
    warnings.push({
      message: `${config} was left as it is, so your editor will not find the types of @studless/jest`,
      hint: `Give it the alias \`studless\`, for the path "${TYPES_FOLDER}"`,
    });
  }
}

/** `folder` is absolute. The plan holds only files that are not there yet. */
export function planTemplate(folder: string, template: TemplateName, registry?: string): Plan {
  const existing = findExisting(folder);
  const plan = existing ? planAdditions(folder, template, existing) : planStarter(folder, template);
  const { files, warnings } = plan;
  const isTypeScript = existing?.isTypeScript ?? template === "ts";

  if (!isTypeScript && !findManifestIn(folder)) {
    // Where an existing game keeps its packages is not ours to say.
    const isPlain = template === "ts" || (existing && template === "game");
    files[MANIFEST_NAME] = manifestText(folder, registry, isPlain ? "" : MANIFEST_LINES[template]);
  } else if (registry !== undefined) {
    warnings.push({ message: "`--registry` was not used, as no wally.toml was written" });
  }
  files[".gitignore"] = (isTypeScript ? commonFile("gitignore-ts") : "") + commonFile("gitignore");
  if (!isTypeScript) planAlias(folder, plan);

  if (!hasWorkflow(folder)) {
    files[WORKFLOW] = workflow(isTypeScript ? cleanInstall(folder) : undefined);
    const repository = nearestFolderWith(".git", dirname(folder));
    if (repository && !existsSync(join(folder, ".git"))) {
      warnings.push({
        message: `GitHub runs workflows only from a repository's root, which is ${displayPath(repository)}`,
        hint: `Move ${WORKFLOW} there, and give its steps a \`working-directory\``,
      });
    }
  }
  const missing = Object.entries(files).filter(([path]) => !existsSync(join(folder, path)));
  return { ...plan, files: Object.fromEntries(missing) };
}
