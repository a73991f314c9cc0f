import { getType } from "../type-of";
import type { NewPlugin } from "../types";

const FRAME = "[%w_%-]+%.[%w_%-%.]+:%d+[%w \t_]*";
const POSITION = "[%w_%-]+%.[%w_%-%.]+:%d+:[%w \t_]*";

// Existing snapshots hold these very words.
const FRAME_STAND_IN = table.create(4, "Redacted.Stack.Trace:1337 function epicDuck").join("\n");
const POSITION_STAND_IN = "Redacted.Stack.Trace:1337: The epic duck is coming!";

/** Puts one fixed trace in the place of each run of stack frames. */
function redact(text: string): string {
  const kept: string[] = [];
  let isInTrace = false;
  for (const line of text.split("\n")) {
    const withoutFrames: string = line.gsub(FRAME, isInTrace ? "" : FRAME_STAND_IN)[0];
    const redacted: string = withoutFrames.gsub(POSITION, isInTrace ? "" : POSITION_STAND_IN)[0];
    isInTrace = redacted !== line;
    if (!isInTrace || redacted.find("%S")[0] !== undefined) kept.push(redacted);
  }
  return kept.join("\n");
}

export const redactStackTracesPlugin: NewPlugin<unknown> = {
  test: (value) => typeIs(value, "string") || getType(value) === "error",
  serialize: (value, config, indentation, depth, refs, printer) => {
    const plugins = config.plugins.filter((each) => each !== redactStackTracesPlugin);
    const text = printer(value, { ...config, plugins }, indentation, depth + 1, refs);
    return typeIs(value, "string") && !config.redactStackTracesInStrings ? text : redact(text);
  },
};
