/** What LuauPolyfill's `Error` looks like to the code that catches one. */
export interface JestError {
  name: string;
  message: string;
  stack: string;
}

const errorClass = {} as { __index: object; __tostring: (thrown: JestError) => string };
errorClass.__index = errorClass;
errorClass.__tostring = ({ name, message }) => (message === "" ? name : `${name}: ${message}`);

/** How the name of every script of this library starts, in a traceback. */
const LIBRARY = debug.info(1, "s")[0].gsub("shared.error[%.%a]*$", "")[0];

export function isLibraryFrame(line: string): boolean {
  return LIBRARY !== "" && line.sub(1, LIBRARY.size()) === LIBRARY;
}

/** The traceback from where the user's code called into this library. */
export function callerFrames(): string {
  const lines = debug.traceback(undefined, 2).split("\n");
  while (lines.size() > 1 && isLibraryFrame(lines[0])) lines.shift();
  return lines.join("\n");
}

/** An error to throw with `error`. Its stack starts at the user's line, unless `frames` is given. */
export function newError(message: string, name = "Error", frames = callerFrames()): JestError {
  const made = setmetatable({ name, message, stack: "" }, errorClass as never) as JestError;
  made.stack = `${errorClass.__tostring(made)}\n${frames}`;
  return made;
}

export function isJestError(value: unknown): value is JestError {
  return typeIs(value, "table") && getmetatable(value) === errorClass;
}
