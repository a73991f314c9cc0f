import type { Outcome } from "../../../types/spec-events";
import { displayPath } from "../../support/paths";
import type { Style } from "../../support/style";

export type { Check, Outcome, SnapshotsEvent } from "../../../types/spec-events";

export interface SpecSnapshots extends Record<Outcome, number> {
  /** The spec's path. */
  file: string;
  /** The keys that no test asked for. */
  obsolete: string[];
}

export interface SnapshotSummary {
  /** Whether `-u` was given, so that what is obsolete has been removed. */
  didUpdate: boolean;
  specs: SpecSnapshots[];
  /** Snapshot files whose spec is gone. */
  obsoleteFiles: string[];
}

function sum({ specs }: SnapshotSummary, outcome: Outcome): number {
  return specs.reduce((total, spec) => total + spec[outcome], 0);
}

/** The `snapshot` object of `jest --json`. */
export function jestSnapshotSummary(
  summary: SnapshotSummary = { didUpdate: false, specs: [], obsoleteFiles: [] },
): object {
  const { didUpdate, specs, obsoleteFiles } = summary;
  const filesWith = (outcome: Outcome): number => specs.filter((spec) => spec[outcome] > 0).length;
  const [added, matched, unmatched, updated] = [
    sum(summary, "added"),
    sum(summary, "matched"),
    sum(summary, "unmatched"),
    sum(summary, "updated"),
  ];
  const unchecked = specs.flatMap(({ obsolete }) => obsolete).length;
  return {
    ...{ added, matched, unmatched, updated, unchecked, didUpdate },
    total: added + matched + unmatched + updated,
    failure: !didUpdate && unmatched + unchecked + obsoleteFiles.length > 0,
    filesAdded: filesWith("added"),
    filesUnmatched: filesWith("unmatched"),
    filesUpdated: filesWith("updated"),
    filesRemoved: obsoleteFiles.length,
    filesRemovedList: obsoleteFiles,
    uncheckedKeysByFile: specs
      .filter(({ obsolete }) => obsolete.length > 0)
      .map(({ file, obsolete }) => ({ filePath: file, keys: obsolete })),
  };
}

/** The lines of the terminal's Snapshots row. There are none if every snapshot matched. */
export function snapshotLines(summary: SnapshotSummary, style: Style): string[] {
  const { didUpdate, specs, obsoleteFiles } = summary;
  const counted = (count: number, label: string, color: (text: string) => string): string[] =>
    count > 0 ? [style.bold(color(`${count} ${label}`))] : [];
  const [fate, color] = didUpdate ? ["removed", style.green] : ["obsolete", style.yellow];
  const stale = specs.filter(({ obsolete }) => obsolete.length > 0);
  const lines = [
    ...counted(sum(summary, "added"), "written", style.green),
    ...counted(sum(summary, "unmatched"), "failed", style.red),
    ...counted(sum(summary, "updated"), "updated", style.green),
    ...counted(
      obsoleteFiles.length,
      `${obsoleteFiles.length === 1 ? "file" : "files"} ${fate}`,
      color,
    ),
    ...obsoleteFiles.map((file) => style.dim(`↳ ${displayPath(file)}`)),
    ...counted(stale.flatMap(({ obsolete }) => obsolete).length, fate, color),
    ...stale.flatMap(({ file, obsolete }) => [
      style.dim(`↳ ${displayPath(file)}`),
      ...obsolete.map((key) => style.dim(`  · ${key.replaceAll("\n", " ")}`)),
    ]),
  ];
  const canUpdate =
    !didUpdate && sum(summary, "unmatched") + stale.length + obsoleteFiles.length > 0;
  return canUpdate ? [...lines, style.dim("Run with -u to update them")] : lines;
}
