import {
  type CustomMethodImpl,
  ExpectMessageBuilder,
  extendMethods,
  extendNOPs,
  place,
} from "@studless/expect";

// Tells TypeScript about the new words.
declare module "@studless/expect" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged interfaces repeat `T`.
  interface Assertion<T> {
    /** Does nothing: `expect(scores).to.already.be.sorted()`. */
    readonly already: this;
    /** Asserts that no number of an array is less than the one before it. */
    sorted(): this;
  }
}

const SORTED = new ExpectMessageBuilder(`Expected ${place.name} to ${place.not} be sorted`);

function isNumbers(value: unknown): value is number[] {
  if (!typeIs(value, "table")) return false;
  let count = 0;
  for (const [, item] of pairs(value as Map<unknown, unknown>)) {
    if (!typeIs(item, "number") || item !== item) return false;
    count++;
  }
  return count === (value as number[]).size();
}

const sorted: CustomMethodImpl = (_, actual) => {
  const message = SORTED.use();
  // A refusal fails even after `not`.
  if (!isNumbers(actual)) return message.refuse("it is not an array of numbers");

  const fall = actual.findIndex((item, index) => index > 0 && item < actual[index - 1]);
  if (fall === -1) return message.pass();
  // The text is built only if it is shown.
  return message.detail(() => `${actual[fall]} comes after ${actual[fall - 1]}`).fail();
};

// Links the words when the package is imported.
extendMethods({ sorted });
extendNOPs(["already"]);
