// The specs that failed when they last ran, of every project on this machine.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../support/atomic-write";
import { studlessHome } from "../support/paths";
import { type FileResult, fileStatus } from "./results";

const recordFile = (): string => join(studlessHome(), "cache", "failures-v1.json");

export function lastFailures(): Set<string> {
  try {
    return new Set(JSON.parse(readFileSync(recordFile(), "utf8")) as string[]);
  } catch {
    return new Set();
  }
}

/** A file of which only some tests ran may still have others that fail. */
export function rememberFailures(results: FileResult[], ranWhole: boolean): void {
  const failures = lastFailures();
  const before = [...failures].join();
  if (ranWhole) for (const { file } of results) failures.delete(file);
  for (const result of results) if (fileStatus(result) === "failed") failures.add(result.file);
  if ([...failures].join() === before) return;
  const present = [...failures].filter(
    (file) => existsSync(file) || existsSync(file.replace(/#[^#]*$/, "")),
  );
  try {
    writeAtomically(recordFile(), JSON.stringify(present));
  } catch {
    // A home that cannot be written to costs only `--onlyFailures`.
  }
}
