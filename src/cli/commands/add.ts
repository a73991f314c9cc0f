import { type Addition, withDependencies } from "../../packages/manifest/add";
import { DEPENDENCY_TABLES, REFERENCE_KINDS } from "../../packages/manifest/dependencies";
import { openEditable } from "../../packages/manifest/editable";
import { checkGitReference, checkGitSubfolder, checkGitUrl } from "../../packages/names";
import { parseRegistryDependency } from "../../packages/requirements";
import { Sources } from "../../packages/sources/sources";
import { defineCommand, type FlagValues } from "../command";
import { usageError } from "../errors";
import { runInstall } from "../install-flow";
import { RESOLVE_FLAGS } from "../package-flags";
import { printNote, printWarning } from "../print";

const FLAGS = {
  alias: { help: "The name to require it by", value: "NAME" },
  server: { help: "Add it to [server-dependencies]" },
  dev: { help: "Add it to [dev-dependencies]" },
  path: {
    help: "Take it from a folder, or with --git from one in the repository",
    value: "FOLDER",
  },
  git: { help: "Take it from a git repository", value: "URL" },
  branch: { help: "The repository's branch", value: "NAME" },
  tag: { help: "The repository's tag", value: "NAME" },
  rev: { help: "The repository's commit", value: "HASH" },
  ...RESOLVE_FLAGS,
} as const;

const isNpmName = (operand: string): boolean => operand.startsWith("@");

/** Beside `--path` or `--git`, an operand is what gets published in the dependency's place. */
function wantedBy(operands: string[], flags: FlagValues<typeof FLAGS>): Addition["wanted"][] {
  const { git, path } = flags;
  const [kind, secondKind] = REFERENCE_KINDS.filter((name) => flags[name] !== undefined);
  if (kind && secondKind) throw usageError("clashing-flags", kind, secondKind);
  if (kind && git === undefined) throw usageError("flag-needs-flag", kind, "git");

  const [first, second] = operands;
  if (second !== undefined && (git ?? path ?? flags.alias) !== undefined) {
    throw usageError("extra-operand", "add", second);
  }
  if ((git ?? path) === undefined) {
    if (first === undefined)
      throw usageError("missing-operand", "add", "a package, --path or --git");
    return operands;
  }
  const published = first === undefined ? undefined : parseRegistryDependency(first);
  if (git === undefined) return [{ kind: "path", path: path ?? ".", published }];
  const reference = kind && { kind, name: checkGitReference(kind, flags[kind] ?? "") };
  const subfolder = checkGitSubfolder(path ?? "");
  return [{ kind: "git", url: checkGitUrl(git), reference, subfolder, published }];
}

async function addOurLibraries(
  operands: string[],
  flags: FlagValues<typeof FLAGS>,
): Promise<number> {
  const other = operands.find((operand) => !isNpmName(operand));
  if (other !== undefined) throw usageError("mixed-packages", other);
  const wallyFlags = ["alias", "server", "path", "git", ...REFERENCE_KINDS] as const;
  const misplaced = wallyFlags.find((name) => flags[name] !== undefined);
  if (misplaced) throw usageError("flag-for-wally-packages", misplaced);
  const { addLibraries } = await import("../../project/libraries/add");
  const { dev = false, offline = false, "project-path": path = "." } = flags;
  addLibraries(path, operands, { dev, offline, note: printNote, warn: printWarning });
  return 0;
}

export const command = defineCommand({
  operands: "[SCOPE/NAME[@VERSION]... | @studless/LIBRARY...]",
  arity: [0, Infinity],
  flags: FLAGS,
  examples: [
    "studless add evaera/promise",
    "studless add roblox/testez@0.4.1 --dev --alias TestEZ",
    "studless add --path ../util",
    "studless add @studless/ui",
    "studless add --git https://example.com/net.git --tag v1.2.0",
  ],

  async run(operands, flags) {
    if (operands.some(isNpmName)) return addOurLibraries(operands, flags);
    const { alias, server, dev, offline = false, "project-path": path = "." } = flags;
    if (server && dev) throw usageError("clashing-flags", "server", "dev");
    const additions = wantedBy(operands, flags).map((wanted): Addition => ({
      wanted,
      alias,
      realm: server ? "server" : dev ? "dev" : undefined,
    }));
    const editable = openEditable(path);
    const { registry } = editable.project;
    const sources = new Sources({ registry, offline, warn: printWarning });
    const { edited, added } = await withDependencies(editable, additions, sources).finally(() =>
      sources.close(),
    );
    await runInstall(path, { manifestOverride: edited, offline });
    for (const entry of added) {
      printNote(`Added ${entry.alias} to [${DEPENDENCY_TABLES[entry.realm]}]`);
    }
    return 0;
  },
});
