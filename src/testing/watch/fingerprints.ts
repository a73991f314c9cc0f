import { sha256 } from "../../support/digest";
import { readFileSync, type Stats, statSync } from "node:fs";
import { tryStat } from "../../project/compile/paths";

/** File systems keep times coarsely, so a file this fresh may change again without its time moving. */
const COARSEST_TICK_MS = 2000;

/** A save empties its file first, and writes it within about this long. */
const LONGEST_SAVE_MS = 100;

function stampOf({ size, mtimeMs, ctimeMs }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs}`;
}

interface Reading {
  stamp: string;
  hash: string;
  isEmpty: boolean;
  /** Whether any later change must move the stamp. */
  isSettled: boolean;
}

function read(file: string, last?: Reading): Reading {
  const stats = statSync(file);
  const stamp = stampOf(stats);
  if (last?.isSettled && last.stamp === stamp) return last;
  const bytes = readFileSync(file);
  const isSettled = Date.now() - stats.ctimeMs > COARSEST_TICK_MS;
  return { stamp, hash: sha256(bytes), isEmpty: bytes.length === 0, isSettled };
}

/** Hashes files by content, since compilers and editors rewrite files that they do not change. */
export class Fingerprints {
  private readonly last = new Map<string, Reading>();

  /** Empty for a file that cannot be read. */
  of(file: string): string {
    try {
      const last = this.last.get(file);
      let reading = read(file, last);
      // Only a new file is judged by its time, since a size may reach 0 before that moves.
      if (reading.isEmpty && (last ? !last.isEmpty : !reading.isSettled)) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LONGEST_SAVE_MS);
        reading = read(file);
      }
      this.last.set(file, reading);
      return reading.hash;
    } catch {
      this.last.delete(file);
      return "";
    }
  }

  /** Whether a file has been written since its last fingerprint, even with the same text. */
  wasWrittenSince(file: string): boolean {
    const stats = tryStat(file);
    return (stats && stampOf(stats)) !== this.last.get(file)?.stamp;
  }
}
