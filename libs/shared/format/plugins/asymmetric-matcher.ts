import { printEntries, printList } from "../collections";
import { isTooDeep } from "../limits";
import { fieldOf, isTagged } from "../type-of";
import type { NewPlugin } from "../types";

export interface Matcher {
  sample: never;
  toString(): string;
  toAsymmetricMatcher(): string;
}

export function isAsymmetricMatcher(value: unknown): boolean {
  return isTagged(value, "jest.asymmetricMatcher");
}

export const asymmetricMatcherPlugin: NewPlugin<Matcher> = {
  test: isAsymmetricMatcher,
  serialize: (matcher, config, indentation, depth, refs, printer) => {
    const name = matcher.toString();
    const [family] = name.gsub("Not", "");
    if (family === "ArrayContaining" || family === "ObjectContaining") {
      if (isTooDeep(config, depth + 1)) return `[${name}]`;
      const printBody = family === "ArrayContaining" ? printList : printEntries;
      return `${name} {${printBody(matcher.sample, config, indentation, depth + 1, refs, printer)}}`;
    }
    if (family === "StringMatching" || family === "StringContaining") {
      let sample: string = matcher.sample;
      if (family === "StringContaining") [sample] = sample.gsub("%%([$%%^*().[%]+?-])", "%1");
      return `${name} ${printer(sample, config, indentation, depth, refs)}`;
    }
    if (!typeIs(fieldOf(matcher, "toAsymmetricMatcher"), "function")) {
      error("Asymmetric matcher does not implement toAsymmetricMatcher()", 0);
    }
    return matcher.toAsymmetricMatcher();
  },
};
