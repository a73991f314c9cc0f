import { field, isTable } from "../../../../shared/equality/shapes";
import { isCallable } from "../../../../shared/values";
import { getType } from "../../../../shared/format/type-of";
import { isLibraryFrame, newError } from "../../../../shared/error";
import { stringify } from "../print";

/** What was thrown, in one shape whether it was an Error, a string or anything else. */
export interface Thrown {
  /** What a class or an asymmetric matcher is held against: always Error-like. */
  value: object;
  message: unknown;
  /** False when what was thrown had no message of its own. */
  isOwn: boolean;
  name?: string;
  stack?: string;
}

const [THIS_SCRIPT] = debug.info(1, "s");

function describeThrown(thrown: unknown, frames?: string): Thrown {
  const message = isTable(thrown) ? field(thrown, "message") : undefined;
  if (typeIs(message, "string") || isTable(message)) {
    const name = field(thrown, "name");
    const stack = field(thrown, "stack") ?? frames;
    const own = { value: thrown as object, message, isOwn: true };
    return typeIs(name, "string") && typeIs(stack, "string") ? { ...own, name, stack } : own;
  }

  if (getType(thrown) === "error") {
    return { value: thrown as object, message: tostring(thrown), isOwn: false };
  }

  let text = `Error: ${tostring(thrown)}`;
  if (typeIs(thrown, "string")) {
    // Luau puts the script and line in front, which no test should depend on.
    text = (thrown.match("%S:%d+:%s(.*)")[0] as string | undefined) ?? thrown;
  } else if (thrown === undefined || isTable(thrown)) text = stringify(thrown);
  else frames = undefined;
  return {
    value: newError(text, "Error", frames ?? ""),
    message: text,
    isOwn: false,
    stack: frames,
  };
}

/** Calls `callback`, and returns what it throws. */
export function catchThrown(callback: Callback): Thrown | undefined {
  let frames: string | undefined;
  const [isClean, thrown] = xpcall(callback, (problem) => {
    frames = debug.traceback(undefined, 2);
    return problem;
  });
  return isClean ? undefined : describeThrown(thrown, frames);
}

/** What a settled Promise's value amounts to. Any rejection is a throw, whatever its reason. */
export function thrownByPromise(value: unknown, isRejected: boolean): Thrown | undefined {
  if (getType(value) === "error") return describeThrown(value);
  if (isCallable(value)) return catchThrown(value);
  if (!isRejected) return undefined;
  // evaera's Promise wraps a string that its executor threw.
  const isWrapper = isTable(value) && field(value, "kind") === "ExecutionError";
  return describeThrown(isWrapper ? field(value, "error") : value);
}

/** The frames between the throw and the matcher's call. */
export function printStack({ stack }: Thrown): string {
  if (stack === undefined) return "";
  const lines: string[] = [];
  for (const line of stack.split("\n")) {
    if (line.sub(1, THIS_SCRIPT.size()) === THIS_SCRIPT) break;
    if (line !== "" && !isLibraryFrame(line)) lines.push(`      ${line.gsub("^%s+at ", "at ")[0]}`);
  }
  return `\n${lines.join("\n")}`;
}
