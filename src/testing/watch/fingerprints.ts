import { sha256 } from "../../support/digest";
import { readFileSync, type Stats, statSync } from "node:fs";
import { tryStat } from "../../project/compile/paths";

/** File systems keep times coarsely, so a file this fresh may change again without its time moving. */
const COARSEST_TICK_MS = 2000;

/** A save empties its file first, and writes it within about this long. */
const LONGEST_SAVE_MS = 100;

function statOnceSaved(file: string): Stats {
  const stats = statSync(file);
  const left = stats.size === 0 ? stats.ctimeMs + LONGEST_SAVE_MS - Date.now() : 0;
  if (left <= 0) return stats;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.min(left, LONGEST_SAVE_MS));
  return statSync(file);
}

function stampOf({ size, mtimeMs, ctimeMs }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs}`;
}

/** Hashes files by content, since compilers and editors rewrite files that they do not change. */
export class Fingerprints {
  private readonly known = new Map<string, { stamp: string; hash: string }>();
  private readonly stamps = new Map<string, string>();

  /** Empty for a file that cannot be read. */
  of(file: string): string {
    try {
      const stats = statOnceSaved(file);
      const stamp = stampOf(stats);
      this.stamps.set(file, stamp);
      const known = this.known.get(file);
      if (known?.stamp === stamp) return known.hash;
      const hash = sha256(readFileSync(file));
      if (Date.now() - stats.ctimeMs > COARSEST_TICK_MS) this.known.set(file, { stamp, hash });
      return hash;
    } catch {
      this.stamps.delete(file);
      return "";
    }
  }

  /** Whether a file has been written since its last fingerprint, even with the same text. */
  wasWrittenSince(file: string): boolean {
    const stats = tryStat(file);
    return (stats && stampOf(stats)) !== this.stamps.get(file);
  }
}
