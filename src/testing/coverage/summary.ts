// What the table and the pages say of files and of their folders.
import { basename, dirname, relative } from "node:path";
import { commonFolder } from "../../project/compile/paths";
import { toPosix } from "../../support/paths";
import type { Counter, FileCounts } from "./file-counts";
import { METRICS } from "./options";

export interface Share {
  covered: number;
  total: number;
}

export interface Summary {
  name: string;
  /** In the order of `METRICS`. */
  shares: Share[];
}

export interface FileSummary extends Summary {
  counts: FileCounts;
}

export interface FolderSummary extends Summary {
  files: FileSummary[];
}

export function shareOf(counters: Counter[]): Share {
  let covered = 0;
  for (const { hits } of counters) if (hits > 0) covered++;
  return { covered, total: counters.length };
}

/** Rounded down, so that only all is 100. */
export function percentage({ covered, total }: Share): number {
  return total === 0 ? 100 : Math.floor((covered * 10_000) / total) / 100;
}

export function levelOf(share: Share): "low" | "medium" | "high" {
  return percentage(share) < 50 ? "low" : percentage(share) < 80 ? "medium" : "high";
}

function sum(name: string, parts: Summary[]): Summary {
  const shares = METRICS.map((_, index) => ({
    covered: parts.reduce((count, part) => count + (part.shares[index]?.covered ?? 0), 0),
    total: parts.reduce((count, part) => count + (part.shares[index]?.total ?? 0), 0),
  }));
  return { name, shares };
}

export interface ProjectSummary extends Summary {
  /** Named from the folder that holds them all. If there is only one, its name is empty. */
  folders: FolderSummary[];
}

export function summarise(files: FileCounts[]): ProjectSummary {
  const byFolder = new Map<string, FileSummary[]>();
  for (const counts of files) {
    const { file, linesOf } = counts;
    // No report may put compiled lines under the source's bare name.
    const name = basename(file) + (file === linesOf ? "" : " (compiled)");
    const folder = dirname(file);
    const siblings = byFolder.get(folder) ?? [];
    siblings.push({ name, counts, shares: METRICS.map((metric) => shareOf(counts[metric])) });
    byFolder.set(folder, siblings);
  }
  const common = commonFolder([...byFolder.keys()]);
  const top = byFolder.size > 1 && byFolder.has(common) ? dirname(common) : common;
  const folders = [...byFolder]
    .map(([folder, own]) => ({ ...sum(toPosix(relative(top, folder)), own), files: own }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return { ...sum("All files", folders), folders };
}

export interface ReportOptions {
  /** Below the coverage directory. */
  file?: string;
  subdir?: string;
  skipFull?: boolean;
  skipEmpty?: boolean;
  maxCols?: number;
  projectRoot?: string;
}

export function isListed({ shares }: Summary, { skipFull, skipEmpty }: ReportOptions): boolean {
  if (skipEmpty && shares.every(({ total }) => total === 0)) return false;
  return !skipFull || shares.some(({ covered, total }) => covered < total);
}
