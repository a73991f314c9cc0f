// A run's seed also fixes its date, so that a replay reads the same calendar.

/** From here on, a seed is itself a date, in milliseconds since 1970. */
const FIRST_DATED_SEED = 10 ** 12;
export const LARGEST_SEED = 10 ** 14;

const START_OF_2026 = Date.UTC(2026, 0) / 1000;
const SECONDS_IN_A_YEAR = 365 * 24 * 60 * 60;
/** Spreads neighbouring seeds over the year and the day. */
const STRIDE_SECONDS = 19_490_287;

/** A seed whose date is now. */
export function freshSeed(): number {
  return Date.now();
}

/** In seconds since 1970. */
export function dateOf(seed: number): number {
  if (seed >= FIRST_DATED_SEED) return seed / 1000;
  return START_OF_2026 + (((seed % SECONDS_IN_A_YEAR) * STRIDE_SECONDS) % SECONDS_IN_A_YEAR);
}

/** The seed of one of many games. Those of a dated seed keep its date. */
export function seedOfRun(seed: number, run: number): number {
  if (seed >= FIRST_DATED_SEED) return seed + run;
  return ((seed % SECONDS_IN_A_YEAR) * STRIDE_SECONDS + run) % FIRST_DATED_SEED;
}
