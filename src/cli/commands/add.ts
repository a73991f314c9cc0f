import { resolve } from "node:path";
import { withProjectLock } from "../../packages/link/transaction";
import { type Addition, withDependencies } from "../../packages/manifest/add";
import { DEPENDENCY_TABLES, REFERENCE_KINDS } from "../../packages/manifest/dependencies";
import type { ManifestText } from "../../packages/manifest/edit";
import { type Listed, openEditable } from "../../packages/manifest/editable";
import { findManifestIn } from "../../packages/manifest/files";
import { checkGitReference, checkGitSubfolder, checkGitUrl } from "../../packages/names";
import { parseRegistryDependency } from "../../packages/requirements";
import { defineCommand, type FlagValues } from "../command";
import { usageError } from "../errors";
import { withSources } from "../inspect-flow";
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

type Flags = FlagValues<typeof FLAGS>;

const isNpmName = (operand: string): boolean => operand.startsWith("@");

/** Beside `--path` or `--git`, an operand is what gets published in the dependency's place. */
function wantedBy(operands: string[], flags: Flags): Addition["wanted"][] {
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

async function addPackages(wanted: Addition["wanted"][], flags: Flags): Promise<void> {
  const { alias, server, dev, offline = false, "project-path": path = "." } = flags;
  const realm = server ? "server" : dev ? "dev" : undefined;
  const additions = wanted.map((each): Addition => ({ wanted: each, alias, realm }));
  let added: Listed[] = [];
  const edit = async (): Promise<ManifestText[]> => {
    const editable = openEditable(path);
    const result = await withSources(editable.project.registry, offline, (sources) =>
      withDependencies(editable, additions, sources),
    );
    added = result.added;
    return [result.edited];
  };
  await runInstall(path, { edit, offline });
  for (const entry of added) {
    printNote(`Added ${entry.alias} to [${DEPENDENCY_TABLES[entry.realm]}]`);
  }
}

function refuseFlags(flags: Flags, ...names: (keyof Flags)[]): void {
  const misplaced = names.find((name) => flags[name] !== undefined);
  if (misplaced) throw usageError("flag-for-wally-packages", misplaced);
}

async function addOurLibraries(operands: string[], flags: Flags): Promise<void> {
  const other = operands.find((operand) => !isNpmName(operand));
  if (other !== undefined) throw usageError("mixed-packages", other);
  refuseFlags(flags, "alias", "path", "git", ...REFERENCE_KINDS);
  const { dev = false, offline = false, "project-path": path = "." } = flags;
  const { addLibraries, findRobloxTs } = await import("../../project/libraries/add");
  const folder = resolve(path);
  const game = findRobloxTs(folder);
  if (game || !findManifestIn(folder)) {
    refuseFlags(flags, "server");
    const add = (): void =>
      addLibraries(path, operands, { dev, offline, note: printNote, warn: printWarning });
    return game ? withProjectLock(game.folder, add) : add();
  }
  const { vendorLuauPackages } = await import("../../project/libraries/add-luau");
  const copies = vendorLuauPackages(folder, operands);
  await addPackages(
    copies.map((copy) => ({ kind: "path", path: copy, published: undefined })),
    flags,
  );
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
    if (flags.server && flags.dev) throw usageError("clashing-flags", "server", "dev");
    if (operands.some(isNpmName)) await addOurLibraries(operands, flags);
    else await addPackages(wantedBy(operands, flags), flags);
    return 0;
  },
});
