import { resolve } from "node:path";
import picomatch from "picomatch";
import { isWithin } from "../../project/compile/paths";
import type { FileCounts } from "./file-counts";
import { type CoverageSettings, METRICS, type Threshold } from "./options";
import { pathFromRoot } from "./scripts";
import { percentage, shareOf } from "./summary";

function missesOf(subject: string, files: FileCounts[], threshold: Threshold): string[] {
  return METRICS.flatMap((metric) => {
    const limit = threshold[metric] ?? 0;
    const { covered, total } = shareOf(files.flatMap((file) => file[metric]));
    if (limit < 0) {
      const excess = total - covered + limit;
      const state = `${total - covered} ${metric} are uncovered, and at most ${-limit} may be`;
      return excess > 0 ? `${subject}: ${state}. Cover ${excess} more` : [];
    }
    // The margin keeps rounding from turning 57 of 100 into a miss of 57%.
    const lacking = Math.ceil((limit * total) / 100 - 1e-9) - covered;
    const state = `${percentage({ covered, total })}% of ${metric} are covered (${covered} of ${total}), below ${limit}%`;
    return lacking > 0 ? `${subject}: ${state}. Cover ${lacking} more` : [];
  });
}

/**
 * Says how each threshold was missed. As in Jest, a path's files are summed, a glob's are judged
 * one by one, and `global` judges the rest.
 */
export function missedThresholds(
  files: FileCounts[],
  { root, thresholds }: CoverageSettings,
): string[] {
  const rest = new Set(files);
  const misses = thresholds.flatMap(([group, threshold]) => {
    if (group === "global") return [];
    const path = group.slice("./".length);
    const below = files.filter(({ file }) => isWithin(file, resolve(root, path)));
    const matches = (file: string): boolean =>
      picomatch.isMatch(pathFromRoot(root, file), path || "**", { dot: true });
    const members = below.length > 0 ? below : files.filter(({ file }) => matches(file));
    for (const member of members) rest.delete(member);
    if (members.length === 0) return `${group}: No covered file is there`;
    if (below.length > 0) return missesOf(group, below, threshold);
    return members.flatMap((each) => missesOf(pathFromRoot(root, each.file), [each], threshold));
  });
  const global = thresholds.find(([group]) => group === "global")?.[1];
  if (!global) return misses;
  if (files.length === 0) return ["global: No file is covered", ...misses];
  return [...missesOf("global", rest.size > 0 ? [...rest] : files, global), ...misses];
}
