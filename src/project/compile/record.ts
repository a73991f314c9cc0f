import { readFileSync, statSync } from "node:fs";
import { cacheFile, hash, writeToCache } from "./cache";
import type { Plan } from "./plan";
import type { Listing } from "./survey";

const VERSION = 1;

/** What the last compile that Studless ran read and wrote. */
export interface CompileRecord {
  command: string;
  inputs: string;
  /** Absent if it failed or was cut short. */
  outputs?: string;
}

export function fingerprint(...listings: Listing[]): string {
  const files = listings.flatMap((listing) => [...listing]).filter(([, stats]) => stats.isFile());
  return hash(
    files.map(([path, { size, mtimeMs, ctimeMs }]) => [path, size, mtimeMs, ctimeMs]).join("\n"),
  );
}

export function readRecord(plan: Plan): (CompileRecord & { time: number }) | undefined {
  const file = cacheFile("compiles", plan.config.outDir);
  try {
    const record = JSON.parse(readFileSync(file, "utf8")) as CompileRecord & { version: number };
    return record.version === VERSION ? { ...record, time: statSync(file).mtimeMs } : undefined;
  } catch {
    return undefined;
  }
}

export function writeRecord(plan: Plan, record: CompileRecord): void {
  writeToCache(cacheFile("compiles", plan.config.outDir), { version: VERSION, ...record });
}
