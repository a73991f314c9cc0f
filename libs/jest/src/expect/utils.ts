// What Jest calls `jest-matcher-utils`: custom matchers find all this under `self.utils`.
export { iterableEquality, subsetEquality } from "../../../shared/equality/equals";
export { BOLD_WEIGHT, DIM_COLOR, EXPECTED_COLOR, INVERTED_COLOR, RECEIVED_COLOR } from "./colors";
export { diff, printDiffOrStringify } from "./difference";
export { type MatcherHintOptions, matcherErrorMessage, matcherHint } from "./hint";
export {
  ensureActualIsNumber,
  ensureExpectedIsNonNegativeInteger,
  ensureExpectedIsNumber,
  ensureNoExpected,
  ensureNumbers,
} from "./misuse";
export {
  getLabelPrinter,
  highlightTrailingWhitespace,
  pluralize,
  printExpected,
  printReceived,
  printWithType,
  stringify,
} from "./print";

export const SUGGEST_TO_CONTAIN_EQUAL =
  "Looks like you wanted to test for object/array equality with the stricter `toContain` matcher. You probably need to use `toContainEqual` instead.";
