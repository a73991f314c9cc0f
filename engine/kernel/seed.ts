// The one number that fixes every random draw of a job.
let seed = 0;
let seedings = 0;

export function setSeed(given: number): void {
  seed = given;
  seedings++;
  math.randomseed(given % 2 ** 31);
}

export function currentSeed(): number {
  return seed;
}

/** Changes whenever draws must start anew, though the seed may be the same. */
export function timesSeeded(): number {
  return seedings;
}
