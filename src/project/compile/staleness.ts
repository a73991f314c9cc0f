import type { Stats } from "node:fs";
import { isWithin } from "./paths";
import type { Plan } from "./plan";
import { type CompileRecord, fingerprint, readRecord } from "./record";
import {
  isCompiled,
  isIncluded,
  type Listing,
  outputPaths,
  runtimeFiles,
  type Survey,
} from "./survey";

interface Pair {
  path: string;
  source: Stats;
  output: Stats | undefined;
}

function pairUp(plan: Plan, { sources, outputs }: Survey): Pair[] {
  return [...sources]
    .filter(([path, source]) => source.isFile() && !path.endsWith(".d.ts"))
    .map(([path, source]) => {
      const output = outputPaths(plan, path)
        .map((name) => outputs.get(name))
        .find(Boolean);
      return { path, source, output };
    })
    .filter(({ path, output }) => output || !isCompiled(path) || isIncluded(plan, path));
}

function hasOrphan(plan: Plan, { sources, outputs }: Survey): boolean {
  const { outDir } = plan.config;
  const expected = new Set([...sources.keys()].flatMap((source) => outputPaths(plan, source)));
  const isLeftOver = (path: string): boolean =>
    !expected.has(path) &&
    isWithin(path, outDir) &&
    !isWithin(path, plan.include) &&
    !/\.(?:d\.ts|map|tsbuildinfo)$/.test(path);
  return [...outputs].some(([path, stats]) => stats.isFile() && isLeftOver(path));
}

/** Unlike the time of writing, this also moves when a file is renamed or restored from a copy. */
function lastChange(listing: Listing, counts = (_path: string, _stats: Stats) => true): number {
  let latest = 0;
  for (const [path, stats] of listing)
    if (counts(path, stats)) latest = Math.max(latest, stats.ctimeMs);
  return latest;
}

function buildInfoTime({ config }: Plan, { outputs }: Survey): number {
  return outputs.get(config.buildInfo ?? "")?.mtimeMs ?? 0;
}

/** Judges output that somebody else compiled. `since` bounds its oldest and its newest file. */
function isBehind(plan: Plan, files: Survey, since: { oldest: number; newest: number }): boolean {
  if (plan.copiesInclude && !runtimeFiles(plan).some((file) => files.outputs.has(file)))
    return true;
  const settingsChange = Math.max(since.oldest, lastChange(files.settings));
  let lastEmit = buildInfoTime(plan, files);
  for (const { path, source, output } of pairUp(plan, files)) {
    if (!output) return true;
    if (isCompiled(path)) {
      if (output.mtimeMs < Math.max(source.ctimeMs, settingsChange)) return true;
      lastEmit = Math.max(lastEmit, output.mtimeMs);
    } else if (output.ctimeMs < source.ctimeMs) return true;
  }
  // A failed compile still clears away the output of a deleted source. Its folder's time tells.
  const hasNoOutput = (path: string, stats: Stats): boolean =>
    stats.isDirectory() || path.endsWith(".d.ts");
  const otherChange = Math.max(
    since.newest,
    lastChange(files.packages),
    lastChange(files.typings),
    lastChange(files.sources, hasNoOutput),
  );
  return lastEmit < otherChange || hasOrphan(plan, files);
}

/** Where in doubt, output is stale: a needless compile is recorded, and so happens once. */
export function isStale(plan: Plan, files: Survey, wanted: CompileRecord): boolean {
  const last = readRecord(plan);
  const isSameCommand = last?.command === wanted.command;
  if (last?.outputs === fingerprint(files.outputs))
    return !isSameCommand || last.inputs !== wanted.inputs;
  if (!plan.isUsual) return true;
  const newest = last?.time ?? 0;
  return isBehind(plan, files, { newest, oldest: isSameCommand ? 0 : newest });
}

/** An incremental build looks at neither its output nor most settings, so it would skip these. */
export function isBuildInfoMisleading(plan: Plan, files: Survey): boolean {
  const built = buildInfoTime(plan, files);
  const isLost = ({ source, output }: Pair): boolean => !output && source.ctimeMs <= built;
  return lastChange(files.settings) > built || pairUp(plan, files).some(isLost);
}
