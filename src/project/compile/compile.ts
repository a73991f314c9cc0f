import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { displayPath } from "../../support/paths";
import type { ProjectChoice } from "../workspace/choose";
import { markUsualFolders, movesTo, setAside } from "./aside";
import { checkProjectEncoding, runCompiler } from "./compiler";
import { compileError } from "./errors";
import { lineFinders } from "./line-maps";
import { membersNeeded } from "./members";
import { currentMoves } from "./moves";
import { nearestFolderWith } from "./paths";
import { type Plan, planCompile, unlessForeign } from "./plan";
import { fingerprint, writeRecord } from "./record";
import type { ResidentCompilers } from "./resident";
import { toArguments } from "./scripts";
import { isBuildInfoMisleading, isStale } from "./staleness";
import { isCompiled, listOutputs, survey } from "./survey";

export interface Compiling {
  onNote(text: string): void;
  /** The compiler's diagnostics, in colour. */
  onReport(text: string): void;
  /** For watch mode. It hears of each folder that a compile reads. */
  onFolder?: (folder: string) => void;
  residents?: ResidentCompilers;
}

function commandOf({ flags }: Plan): string {
  return ["rbxtsc", ...toArguments(flags)].join(" ");
}

/** Compiles into a folder that is thrown away: only the lines are kept. */
function findLines(plan: Plan, compiling: Compiling): void {
  compiling.onNote(`Compiling with \`${commandOf(plan)}\`, to find the lines of the TypeScript`);
  const scratch = mkdtempSync(join(tmpdir(), "studless-"));
  try {
    runCompiler({ ...plan, moves: movesTo(scratch, plan) });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** `before` are the builds whose output this one may import. */
async function compile(plan: Plan, before: Plan[], compiling: Compiling): Promise<void> {
  const { config } = plan;
  const files = survey(plan, before);
  const { onFolder, residents } = compiling;
  if (onFolder) {
    const folders = [...files.sources].filter(([, stats]) => stats.isDirectory());
    const holders = [...files.settings.keys()].map((file) => dirname(file));
    for (const folder of [...config.sourceFolders, ...holders, ...new Map(folders).keys()])
      onFolder(folder);
  }
  // A Luau library may keep a config only to check its typings.
  if (![...files.sources.keys()].some(isCompiled)) return;

  const command = commandOf(plan);
  // Taken before the compile, so that an edit made while it runs counts next time.
  const record = {
    command,
    inputs: fingerprint(files.sources, files.settings, files.packages, files.typings),
  };
  const surroundings = command + fingerprint(files.settings, files.packages);
  const isOutOfDate = isStale(plan, files, record);
  if (!isOutOfDate && (residents?.knows(plan, surroundings) ?? true)) return;

  checkProjectEncoding(plan);
  const subject = plan.isMember ? `${displayPath(plan.folder)} ` : "";
  const reason = isOutOfDate ? "as the output is stale" : "to be ready for edits";
  compiling.onNote(`Compiling ${subject}with \`${command}\`, ${reason}`);
  writeRecord(plan, record);
  if (config.buildInfo && isBuildInfoMisleading(plan, files))
    rmSync(config.buildInfo, { force: true });
  const { succeeded, report } = await (residents?.run(plan, surroundings) ?? runCompiler(plan));
  compiling.onReport(report);
  const outputs = listOutputs(plan);
  // Old compilers exit with 0 after a fault in the project's settings.
  const hasWritten = [...outputs.values()].some((stats) => stats.isFile());
  if (!succeeded || !hasWritten) throw compileError("compile-failed", config.file, command);
  writeRecord(plan, { ...record, outputs: fingerprint(outputs) });
}

export async function compileProject(
  choice: ProjectChoice,
  forTests: boolean,
  compiling: Compiling,
): Promise<void> {
  const home = nearestFolderWith("tsconfig.json", choice.folder);
  const own = home === undefined ? undefined : planCompile(home, choice, forTests);
  const members = unlessForeign(choice.folder, () => membersNeeded(choice, own?.folder));
  // Each gets the build that its own scripts make.
  const plans = (members ?? []).flatMap((folder): Plan[] => {
    const plan = planCompile(folder, { ...choice, folder, projectFile: undefined }, false);
    return plan ? [{ ...plan, isMember: true }] : [];
  });
  if (own) plans.push(own);

  for (const [index, usual] of plans.entries()) {
    const plan = usual === own && !own.isUsual ? setAside(own, commandOf(own)) : usual;
    await compile(plan, plans.slice(0, index), compiling);
    markUsualFolders(plan);
    currentMoves.push(...plan.moves);
    lineFinders.set(usual.config.rootDir, () => findLines(usual, compiling));
  }
}
