// PCG32 (XSH RR) with the constants of Luau's `math.random`.

/** The 64 bits of state, in two halves, since a Luau number holds only 53. */
export interface Pcg32 {
  high: number;
  low: number;
}

const WORD = 2 ** 32;
const HALF_WORD = 2 ** 16;
const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;
const INCREMENT = 105;

/** The high and low words of the product of two words. */
function multiply(a: number, b: number): LuaTuple<[number, number]> {
  const upper = a.idiv(HALF_WORD) * b;
  const lower = (a % HALF_WORD) * b + (upper % HALF_WORD) * HALF_WORD;
  return $tuple(upper.idiv(HALF_WORD) + lower.idiv(WORD), lower % WORD);
}

function setState(generator: Pcg32, high: number, low: number): void {
  generator.high = (high + low.idiv(WORD)) % WORD;
  generator.low = low % WORD;
}

export function nextWord(generator: Pcg32): number {
  const { high, low } = generator;
  const [carry, product] = multiply(low, MULTIPLIER_LOW);
  const [, fromHigh] = multiply(high, MULTIPLIER_LOW);
  const [, fromLow] = multiply(low, MULTIPLIER_HIGH);
  setState(generator, carry + fromHigh + fromLow, product + INCREMENT);

  const mixedHigh = high ^ (high >>> 18);
  const mixedLow = low ^ ((low >>> 18) | (high << 14));
  return bit32.rrotate((mixedLow >>> 27) | (mixedHigh << 5), high >>> 27);
}

/** `seed` is an integer. A negative one counts as its two's complement. */
export function seeded(seed: number): Pcg32 {
  const generator = { high: 0, low: INCREMENT };
  setState(generator, seed.idiv(WORD) % WORD, (seed % WORD) + INCREMENT);
  nextWord(generator);
  return generator;
}

export function nextFraction(generator: Pcg32): number {
  const low = nextWord(generator);
  return (low + nextWord(generator) * WORD) / WORD ** 2;
}

/** One of the first `count` integers from 0. */
export function nextBelow(generator: Pcg32, count: number): number {
  const low = nextWord(generator);
  if (count <= WORD) return multiply(low, count)[0];
  // The high half of a product of 128 bits, less its carries, as Roblox has it.
  const high = nextWord(generator);
  const words = count.idiv(WORD);
  return high * words + multiply(high, count % WORD)[0] + multiply(low, words)[0];
}
