import { fail } from "../../kernel/errors";
import { currentSeed, timesSeeded } from "../../kernel/seed";
import { arrayLength } from "../table-shape";
import { checkNumber, checkType } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { isFinite, truncate } from "./numbers";
import { nextBelow, nextFraction, nextWord, type Pcg32, seeded } from "./pcg32";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const HOLES =
  "Attempted to shuffle table containing nil values. " +
  "This is not allowed because the table length may change.";

// Not `math.random`: making a Random must not disturb a sequence that a script has seeded.
let entropy: { seeding: number; generator: Pcg32 } | undefined;

function nextSeed(): number {
  // What drew before the job began had no seed yet.
  if (entropy?.seeding !== timesSeeded()) {
    entropy = { seeding: timesSeeded(), generator: seeded(-1 - currentSeed()) };
  }
  return nextBelow(entropy.generator, 2 ** 53);
}

function nextInteger(generator: Pcg32, min: unknown, max: unknown): number {
  const first = truncate(checkNumber(min, 2, "NextInteger"));
  const second = truncate(checkNumber(max, 3, "NextInteger"));
  return math.min(first, second) + nextBelow(generator, math.abs(second - first) + 1);
}

function nextNumber(generator: Pcg32, min: unknown, max: unknown): number {
  if (min === undefined && max === undefined) return nextFraction(generator);
  const from = checkNumber(min, 2, "NextNumber");
  const to = checkNumber(max, 3, "NextNumber");
  return math.min(from, to) + math.abs(to - from) * nextFraction(generator);
}

function nextUnitVector(generator: Pcg32): Vector3 {
  const longitude = (nextWord(generator) / 2 ** 32) * 2 * math.pi;
  const height = (nextWord(generator) / 2 ** 32) * 2 - 1;
  const radius = math.sqrt(1 - height ** 2);
  return vector.create(radius * math.cos(longitude), radius * math.sin(longitude), height);
}

function shuffle(generator: Pcg32, value: unknown): void {
  const list = checkType("table", value, 2, "Shuffle");
  const length = arrayLength(list);
  for (const position of $range(1, length)) {
    if (rawget(list, position) === undefined) fail(HOLES);
  }
  for (const position of $range(length, 2, -1)) {
    const other = 1 + nextBelow(generator, position);
    const displaced = rawget(list, position);
    rawset(list, position, rawget(list, other));
    rawset(list, other, displaced);
  }
}

const random: Datatype<Random, Pcg32> = defineDatatype({
  name: "Random",
  methods: {
    NextInteger: nextInteger,
    NextNumber: nextNumber,
    NextUnitVector: nextUnitVector,
    Shuffle: shuffle,
    Clone: (generator) => random.create({ ...generator }),
  },
});

export const library = table.freeze({
  new: (value: unknown): Random => {
    const seed = checkNumber(value ?? nextSeed(), 1, "new");
    return random.create(seeded(isFinite(seed) ? math.floor(seed) : 0));
  },
});
