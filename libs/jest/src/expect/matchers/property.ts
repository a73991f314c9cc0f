import { isEqual } from "../../../../shared/equality/equals";
import { field } from "../../../../shared/equality/shapes";
import { getType } from "../../../../shared/format/type-of";
import { refuseExpected, refuseReceived } from "../misuse";
import { printExpected, printReceived } from "../print";
import { type Call, type Matcher, difference, hint } from "./call";
import { unlessAlike } from "./equality";

/** `a.b[2].c` as keys. Digits in brackets are a number, and nothing between dots is the key "". */
function parsePath(path: string): defined[] {
  const keys: defined[] = [];
  for (const segment of path.split(".")) {
    if (segment === "") keys.push("");
    for (const [bracket, name] of segment.gmatch("(%[?)([^%[%]]+)")) {
      keys.push((bracket === "[" ? tonumber(name, 10) : undefined) ?? name);
    }
  }
  return keys;
}

function pathHint(call: Call, value: unknown): string {
  return hint(call, { argument: "path", secondArgument: value === undefined ? "" : "value" });
}

export const toHaveProperty: Matcher = (call, received, path, expected) => {
  if (received === undefined) {
    refuseReceived(pathHint(call, expected), "value must not be nil", received);
  }
  const isText = typeIs(path, "string");
  if (!isText && getType(path) !== "table") {
    refuseExpected(pathHint(call, expected), "path must be a string or array", path);
  }
  const keys = isText ? parsePath(path) : (path as defined[]);
  if (!isText && keys.isEmpty()) {
    refuseExpected(pathHint(call, expected), "path must not be an empty array", path);
  }

  const followed: defined[] = [];
  let reached: unknown = received;
  for (const key of keys) {
    const value = field(reached, key);
    if (value === undefined) break;
    followed.push(key);
    reached = value;
  }
  const isFound = followed.size() === keys.size();
  const hasValue = expected !== undefined;
  const holds = hasValue ? isEqual(isFound ? reached : undefined, expected) : isFound;
  if (holds !== call.isNot) return;

  const head = `${pathHint(call, expected)}\n\nExpected path: `;
  const actual = `Received value: ${printReceived(reached)}`;
  if (holds && !hasValue) return `${head}never ${printExpected(path)}\n\n${actual}`;
  const wantedPath = `${head}${printExpected(path)}\n`;
  if (holds) {
    const unlike = unlessAlike("\nReceived value:       ", reached, expected);
    return `${wantedPath}\nExpected value: never ${printExpected(expected)}${unlike}`;
  }
  if (isFound) return `${wantedPath}\n${difference(expected, reached, " value")}`;
  const partial = isText && !followed.isEmpty() ? followed.join(".") : followed;
  const wanted = hasValue ? `Expected value: ${printExpected(expected)}\n` : "";
  return `${wantedPath}Received path: ${printReceived(partial)}\n\n${wanted}${actual}`;
};
