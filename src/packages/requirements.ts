// Requirements by Wally's rules, which are neither npm's nor those of today's Cargo: only a bare
// version of three parts is a caret, and `>1.2` means `>1.2.0`.

import { formatError } from "./format-errors";
import { recalling } from "./memo";
import type { RegistryDependency, Requirement } from "./model";
import { checkPackageName } from "./names";
import {
  compareParsed,
  compareReleases,
  formatVersion,
  isVersionNumber,
  parseVersion,
  type Version,
} from "./versions";

const HOLDS = {
  "=": (order: number) => order === 0,
  ">": (order: number) => order > 0,
  ">=": (order: number) => order >= 0,
  "<": (order: number) => order < 0,
  "<=": (order: number) => order <= 0,
};

type Comparator = readonly [keyof typeof HOLDS, Version];

/** A version with zeros for what was left out. `given` counts the numbers before any wildcard. */
interface Pattern {
  floor: Version;
  given: number;
}

const LONGEST_REQUIREMENT = 1024;
const NUMBER = String.raw`(0|[1-9]\d*|[xX*])`;
// Wally takes leading digits for the whole identifier, and so refuses `1a` and `01`.
const IDENTIFIER = String.raw`(?:0|[1-9]\d*|[A-Za-z-][0-9A-Za-z-]*)`;
// It also reads a build tag as a prerelease.
const QUALIFIER = String.raw`[-+](${IDENTIFIER}(?:\.${IDENTIFIER})*)`;
const PATTERN = new RegExp(
  String.raw`^${NUMBER}(?:\.${NUMBER}(?:\.${NUMBER}(?:${QUALIFIER})?)?)?$`,
);

function versionOf(numbers: string[], prerelease: string[] = []): Version {
  const [major = "0", minor = "0", patch = "0"] = numbers;
  return { major, minor, patch, prerelease };
}

function parsePattern(text: string): Pattern | undefined {
  const match = PATTERN.exec(text);
  if (!match) return undefined;
  const parts = match.slice(1, 4);
  const wildcard = parts.findIndex((part) => !/^\d/.test(part));
  const numbers = wildcard < 0 ? parts : parts.slice(0, wildcard);
  if (!numbers.every(isVersionNumber)) return undefined;
  const prerelease = wildcard < 0 ? match[4]?.split(".") : [];
  return { floor: versionOf(numbers, prerelease), given: numbers.length };
}

/** Below the first version that differs from `floor` in its first `fixed` numbers. */
function below({ major, minor, patch }: Version, fixed: number): Comparator {
  const numbers = [major, minor, patch].slice(0, fixed);
  return ["<", versionOf(numbers.map((n, at) => (at === fixed - 1 ? `${BigInt(n) + 1n}` : n)))];
}

function expand(operator: string, { floor, given }: Pattern): Comparator[] {
  if (given === 0) return [[operator === "<" || operator === ">" ? "<" : ">=", floor]];
  const keeping = (fixed: number): Comparator[] => [[">=", floor], below(floor, fixed)];
  const caret = Math.min(given, floor.major !== "0" ? 1 : floor.minor !== "0" ? 2 : 3);
  switch (operator) {
    case "<":
    case ">":
    case ">=":
      return [[operator, floor]];
    case "<=":
      return [given === 3 ? ["<=", floor] : below(floor, given)];
    case "=":
      return given === 3 ? [["=", floor]] : keeping(given);
    case "~":
    case "~>":
      return keeping(Math.min(given, 2));
    case "^":
      return keeping(caret);
    default:
      return keeping(given === 3 ? caret : given);
  }
}

function parseHyphenRange(from: string, to: string): Comparator[] | undefined {
  const [low, high] = [parsePattern(from), parsePattern(to)];
  if (!low || !high) return undefined;
  if (high.given === 0) return expand(">=", low);
  return [...(low.given === 0 ? [] : expand(">=", low)), ...expand("<=", high)];
}

/** One of the alternatives between `||`, with single spaces. */
function parseRange(text: string): Comparator[] | undefined {
  if (text === "") return [[">=", versionOf([])]];
  const [, from, to] = /^(\S+) - (\S+)$/.exec(text) ?? [];
  if (from && to) return parseHyphenRange(from, to);

  const comparators: Comparator[] = [];
  for (const term of text.replace(/(?<=[<>=~^]) (?=[\dxX*])/g, "").split(/,? /)) {
    const operator = /^(?:[<>]=?|=|~>?|\^)/.exec(term)?.[0] ?? "";
    const pattern = parsePattern(term.slice(operator.length));
    if (!pattern) return undefined;
    comparators.push(...expand(operator, pattern));
  }
  return comparators;
}

function satisfies(version: Version, range: Comparator[]): boolean {
  return (
    range.every(([operator, bound]) => HOLDS[operator](compareParsed(version, bound))) &&
    (version.prerelease.length === 0 ||
      range.some(([, bound]) => bound.prerelease.length > 0 && !compareReleases(bound, version)))
  );
}

function readRequirement(text: string): Requirement {
  if (text.trim() === "" || text.length > LONGEST_REQUIREMENT) {
    throw formatError("bad-requirement", text);
  }
  const ranges = text.split("||").map((alternative) => {
    const range = parseRange(alternative.replace(/[ \t]+/g, " ").replace(/^ | $/g, ""));
    if (!range) throw formatError("bad-requirement", text);
    return range;
  });
  return {
    text,
    expanded: ranges
      .map((range) => range.map(([operator, bound]) => operator + formatVersion(bound)).join(", "))
      .join(" || "),
    matches(version) {
      const parsed = parseVersion(version);
      return ranges.some((range) => satisfies(parsed, range));
    },
  };
}

/** Each line of an index repeats most requirements of the line before. */
export const parseRequirement = recalling(readRequirement);

/** Reads `scope/name@requirement`. */
export function parseRegistryDependency(text: string): RegistryDependency {
  const at = text.indexOf("@");
  if (at < 0) throw formatError("missing-requirement", text);
  const name = checkPackageName(text.slice(0, at));
  return { kind: "registry", name, requirement: parseRequirement(text.slice(at + 1)) };
}
