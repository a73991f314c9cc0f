import { newError } from "../../../shared/error";
import { matcherState } from "../expect/state";
import { matcherErrorMessage, matcherHint, printWithType } from "../expect/utils";
import { host } from "../host";
import type { SnapshotMatcher } from "./matchers";
import { minify } from "./serializers";
import { matchScreenshot } from "./state";
import type { ScreenshotOptions } from "../snapshot-store";

const NAME = "toMatchScreenshot";
const SUBJECTS = ["GuiObject", "LayerCollector", "BasePlayerGui"] as const;

const OPTION_TYPES: Record<string, string | undefined> = {
  scale: "number",
  background: "string",
  threshold: "number",
  maxDiffPixels: "number",
} satisfies Record<keyof ScreenshotOptions, string>;

function misuse(rule: string, label?: string, value?: unknown): never {
  const detail = label === undefined ? undefined : printWithType(label, value, minify);
  error(
    newError(matcherErrorMessage(matcherHint(NAME, undefined, ""), rule, detail), "AssertionError"),
  );
}

function checkOptions(options: unknown): ScreenshotOptions {
  if (!typeIs(options, "table")) misuse("options must be a table", "Options", options);
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const wanted =
      OPTION_TYPES[key] ??
      misuse(`there is no option ${key}. It takes scale, background, threshold and maxDiffPixels`);
    if (typeOf(value) !== wanted) misuse(`${key} must be a ${wanted}`, key, value);
  }
  const { threshold = 0, maxDiffPixels = 0 } = options as ScreenshotOptions;
  if (!(threshold >= 0 && threshold <= 1))
    misuse("threshold must be from 0 to 1", "threshold", threshold);
  if (!(maxDiffPixels >= 0))
    misuse("maxDiffPixels must not be negative", "maxDiffPixels", maxDiffPixels);
  return options;
}

/** Takes `(hint?, options?)` or `(options)`. */
export const toMatchScreenshot: SnapshotMatcher = (context, received, first, second) => {
  if (context.isNot) misuse("Snapshot matchers cannot be used with never");
  if (!typeIs(received, "Instance") || !SUBJECTS.some((className) => received.IsA(className)))
    misuse("received value must be a GuiObject, a ScreenGui or a PlayerGui", "Received", received);
  const hint = typeIs(first, "string") ? first : undefined;
  const options = checkOptions((hint === undefined ? (first ?? second) : second) ?? {});
  if (!host.snapshots) misuse("only `studless test` can draw a screenshot");

  const assertion = { test: matcherState.currentTestName ?? "", hint, inline: undefined };
  const { pass, key, state, detail } = matchScreenshot(assertion, received, options);
  const explanation =
    state === "missing"
      ? `New screenshot was not written to ${detail}, as is the default in CI. Pass -u to write it.`
      : detail;
  const message = `${matcherHint(NAME, undefined, "")}\n\nScreenshot name: \`${key}\`\n\n${explanation}`;
  return pass ? { pass } : { pass, name: NAME, message };
};
