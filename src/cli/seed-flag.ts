import { freshSeed, LARGEST_SEED } from "../world/seed";
import type { Flag } from "./command";
import { usageError } from "./errors";
import { printNote } from "./print";

export const SEED_FLAG = {
  seed: { value: "N", help: "Fixes every random draw and the date, to repeat a run" },
} as const satisfies Record<string, Flag>;

export function seedOf(text: string | undefined): number {
  if (text === undefined) return freshSeed();
  if (/^\d+$/.test(text) && Number(text) <= LARGEST_SEED) return Number(text);
  throw usageError("bad-flag-value", "--seed", text, `a whole number from 0 to ${LARGEST_SEED}`);
}

export function printSeed(seed: number): void {
  printNote(`Repeat this run with --seed ${seed}`);
}
