import { rmSync } from "node:fs";
import type { ProjectChoice } from "../workspace/choose";
import { checkProjectEncoding, findCompiler, runCompiler } from "./compiler";
import { compileError } from "./errors";
import { planCompile } from "./plan";
import { fingerprint, writeRecord } from "./record";
import { toArguments } from "./scripts";
import { isBuildInfoMisleading, isStale } from "./staleness";
import { isCompiled, listOutputs, survey } from "./survey";

export interface CompileListener {
  onStart(command: string): void;
  /** The compiler's diagnostics, in colour. */
  onReport(text: string): void;
}

/** `home` is the folder of the nearest `tsconfig.json`. */
export function compileFrom(
  home: string,
  choice: ProjectChoice,
  forTests: boolean,
  listener: CompileListener,
): void {
  const plan = planCompile(home, choice, forTests);
  if (!plan) return;
  const files = survey(plan);
  // A Luau library may keep a config only to check its typings.
  if (![...files.sources.keys()].some(isCompiled)) return;

  const args = toArguments(plan.flags);
  const command = ["rbxtsc", ...args].join(" ");
  // Taken before the compile, so that an edit made while it runs counts next time.
  const record = { command, inputs: fingerprint(files.sources, files.settings, files.packages) };
  if (!isStale(plan, files, record)) return;

  checkProjectEncoding(plan);
  const compiler = findCompiler(plan);
  listener.onStart(command);
  writeRecord(plan, record);
  const { buildInfo } = plan.config;
  if (buildInfo && isBuildInfoMisleading(plan, files)) rmSync(buildInfo, { force: true });
  const { succeeded, report } = runCompiler(compiler, args, plan.folder);
  listener.onReport(report);
  const outputs = listOutputs(plan);
  // Old compilers exit with 0 after a fault in the project's settings.
  const hasWritten = [...outputs.values()].some((stats) => stats.isFile());
  if (!succeeded || !hasWritten) throw compileError("compile-failed", plan.config.file, command);
  writeRecord(plan, { ...record, outputs: fingerprint(outputs) });
}
