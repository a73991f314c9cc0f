import {
  chmodSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { systemCode } from "./errors";

const HELD_ATTEMPTS = 40;
const HELD_PAUSE_MS = 50;

/** Tries again on Windows, where a virus scanner or an indexer holds a new file for a moment. */
export function rename(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const isHeld =
        process.platform === "win32" &&
        ["EPERM", "EBUSY", "EACCES"].includes(systemCode(error) ?? "");
      if (!isHeld || attempt === HELD_ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HELD_PAUSE_MS);
    }
  }
}

/**
 * Replaces a file whole or not at all. Links stay, and so do permissions unless `mode` is given.
 *
 * `write-file-atomic` 7 and `atomically` 2 miss a short write: given 9,000 bytes and room for
 * 4,096, both replaced the old file with the part that fitted, and reported success.
 */
export function writeAtomically(file: string, content: string | Uint8Array, mode?: number): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A pipe or a device, such as /dev/stdout, is written to and never replaced.
  if (existing && !existing.isFile()) return writeFileSync(file, content);
  const target = existing ? realpathSync(file) : file;
  // Staged beside the destination: renaming across drives fails.
  const staging = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(staging, content, { mode });
    if (existing && mode === undefined) chmodSync(staging, existing.mode);
    rename(staging, target);
  } catch (error) {
    rmSync(staging, { force: true });
    throw error;
  }
}
