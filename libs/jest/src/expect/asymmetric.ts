import { equals } from "../../../shared/equality/equals";
import { indexByContents } from "../../../shared/equality/likely";
import { type Table, field, isInstanceOf, isTable } from "../../../shared/equality/shapes";
import { getType, isList } from "../../../shared/format/type-of";
import { newError } from "../../../shared/error";
import { isCallable } from "../../../shared/values";
import { newSymbol } from "../support/symbol";
import { withLiteralColors } from "./matchers/contents";
import { isClose } from "./matchers/values";
import type { Pattern } from "./print";

/** A family of asymmetric matchers, each of which holds a sample. */
export interface Kind<T> {
  name: string;
  inverseName?: string;
  expectedType: string;
  test: (other: unknown, matcher: AsymmetricMatcher<T>) => boolean;
  /** What messages show after the name. */
  detail?: (sample: T) => string;
}

const TAG = newSymbol("jest.asymmetricMatcher");

/** A stand-in for a value, which is equal to whatever passes its test. */
export class AsymmetricMatcher<T = unknown> {
  readonly ["$$typeof"]: unknown = TAG;

  constructor(
    private readonly kind: Kind<T>,
    readonly sample: T,
    readonly inverse = false,
  ) {}

  asymmetricMatch(other: unknown): boolean {
    return this.kind.test(other, this) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? this.kind.inverseName! : this.kind.name;
  }

  getExpectedType(): string {
    return this.kind.expectedType === "" ? tostring(this.sample) : this.kind.expectedType;
  }

  toAsymmetricMatcher(): string {
    return this.toString() + (this.kind.detail?.(this.sample) ?? "");
  }
}

const ANY: Kind<string | Table> = {
  name: "Any",
  expectedType: "",
  test: (other, { sample }) =>
    isTable(sample) ? isInstanceOf(other, sample) : getType(other) === sample,
  detail: (sample) => `<${tostring(sample)}>`,
};

const ANYTHING: Kind<undefined> = {
  name: "Anything",
  expectedType: "any",
  test: (other) => other !== undefined,
};

const NOTHING: Kind<undefined> = {
  name: "Nothing",
  expectedType: "nil",
  test: (other) => other === undefined,
};

const CALLABLE: Kind<undefined> = {
  name: "Callable",
  inverseName: "Not Callable",
  expectedType: "function",
  test: isCallable,
};

function refuseSample(wanted: string, matcher: AsymmetricMatcher): never {
  const given = typeOf(matcher.sample);
  error(newError(`You must provide an ${wanted} to ${matcher.toString()}, not '${given}'.`));
}

/** So few searches of a list cost less than indexing it. */
const FEW_SEARCHES = 8;

const ARRAY_CONTAINING: Kind<unknown> = {
  name: "ArrayContaining",
  inverseName: "ArrayNotContaining",
  expectedType: "array",
  test: (other, matcher) => {
    const { sample } = matcher;
    if (!isList(sample)) refuseSample("array", matcher);
    const items = isList(other) ? other : [];
    const likelyPlacesOf = indexByContents(sample.size() > FEW_SEARCHES ? items : []);
    return sample.every(
      (wanted) =>
        likelyPlacesOf(wanted).some((index) => equals(wanted, items[index])) ||
        items.some((item) => equals(wanted, item)),
    );
  },
};

const OBJECT_CONTAINING: Kind<unknown> = {
  name: "ObjectContaining",
  inverseName: "ObjectNotContaining",
  expectedType: "object",
  test: (other, matcher) => {
    const { sample } = matcher;
    if (!isTable(sample)) refuseSample("object", matcher);
    for (const [key, wanted] of pairs(sample)) {
      const value = field(other, key);
      if (value === undefined || !equals(wanted, value)) return false;
    }
    return true;
  },
};

const STRING_CONTAINING: Kind<string> = {
  name: "StringContaining",
  inverseName: "StringNotContaining",
  expectedType: "string",
  test: (other, { sample }) =>
    typeIs(other, "string") && other.find(sample, 1, true)[0] !== undefined,
};

const STRING_MATCHING: Kind<string | Pattern> = {
  name: "StringMatching",
  inverseName: "StringNotMatching",
  expectedType: "string",
  test: (other, { sample }) => {
    if (!typeIs(other, "string")) return false;
    if (!typeIs(sample, "string")) return sample.test(other);
    return other.find(withLiteralColors(sample))[0] !== undefined;
  },
};

const closeTo = (digits: number): Kind<number> => ({
  name: "NumberCloseTo",
  inverseName: "NumberNotCloseTo",
  expectedType: "number",
  // What is no number is neither close nor far.
  test: (other, { sample, inverse }) =>
    typeIs(other, "number") ? isClose(other, sample, digits) : inverse,
  detail: (sample) => ` ${sample} (${digits} digit${digits === 1 ? "" : "s"})`,
});

function ensure(isValid: boolean, problem: string): void {
  if (!isValid) error(newError(problem));
}

/** The matchers that are also under `expect.never`. */
export interface InvertibleMatchers {
  arrayContaining: (items: readonly unknown[]) => AsymmetricMatcher;
  objectContaining: (fields: object) => AsymmetricMatcher;
  stringContaining: (part: string) => AsymmetricMatcher<string>;
  /** A string is a Luau pattern. */
  stringMatching: (pattern: string | Pattern) => AsymmetricMatcher<string | Pattern>;
  closeTo: (value: number, digits?: number) => AsymmetricMatcher<number>;
  /** A function, or anything with `__call`. */
  callable: () => AsymmetricMatcher<undefined>;
}

export function invertibleMatchers(inverse: boolean): InvertibleMatchers {
  return {
    arrayContaining: (items) => new AsymmetricMatcher(ARRAY_CONTAINING, items, inverse),
    objectContaining: (fields) => new AsymmetricMatcher(OBJECT_CONTAINING, fields, inverse),
    stringContaining: (part) => {
      ensure(typeIs(part, "string"), "Expected is not a String");
      return new AsymmetricMatcher(STRING_CONTAINING, part, inverse);
    },
    stringMatching: (pattern) => {
      const kind = getType(pattern);
      ensure(kind === "string" || kind === "regexp", "Expected is not a String");
      return new AsymmetricMatcher(STRING_MATCHING, pattern, inverse);
    },
    closeTo: (value, digits = 2) => {
      ensure(typeIs(value, "number"), "Expected is not a Number");
      ensure(typeIs(digits, "number"), "Precision is not a Number");
      return new AsymmetricMatcher(closeTo(digits), value, inverse);
    },
    callable: () => new AsymmetricMatcher(CALLABLE, undefined, inverse),
  };
}

export const wildcards = {
  any: (typeOrClass: string | object): AsymmetricMatcher<string | Table> => {
    ensure(
      typeIs(typeOrClass, "string") || isTable(typeOrClass),
      "any() expects to be passed a typename string or a prototype class. Please pass one or use anything() to match any object.",
    );
    return new AsymmetricMatcher(ANY, typeOrClass as string | Table);
  },
  anything: (): AsymmetricMatcher<undefined> => new AsymmetricMatcher(ANYTHING, undefined),
  nothing: (): AsymmetricMatcher<undefined> => new AsymmetricMatcher(NOTHING, undefined),
};
