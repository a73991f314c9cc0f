// The one number that fixes every random draw of a job.
let seed = 0;

export function setSeed(given: number): void {
  seed = given;
  math.randomseed(given % 2 ** 31);
}

export function currentSeed(): number {
  return seed;
}
