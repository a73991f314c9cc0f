import { prettyFormat } from "../../../shared/format/pretty-format";

/** LuauPolyfill's Error, ours, or a Promise's. */
interface ErrorLike {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  error?: unknown;
  trace?: unknown;
}

const UNREMARKABLE_NAMES = new Set<unknown>(["Error", "JestAssertionError"]);

/** The lines of a stack that name a place, without the message that may head it. */
function framesOf(stack: unknown): string {
  if (!typeIs(stack, "string")) return "";
  const isFrame = (line: string) =>
    line.find("^%S.*:%d+$")[0] ?? line.find(":%d+ function %S+$")[0];
  return stack
    .split("\n")
    .filter((line) => isFrame(line) !== undefined)
    .join("\n");
}

/** A thrown value as text: its message, then its own stack if it has one, else `stack`. */
export function describeThrown(thrown: unknown, stack = ""): string {
  if (typeIs(thrown, "string")) return `${thrown}\n${stack}`;
  const fields = (typeIs(thrown, "table") ? thrown : {}) as ErrorLike;
  const [isReadable, message] = pcall(() => fields.message);
  if (isReadable && typeIs(message, "string")) {
    const isNamed = typeIs(fields.name, "string") && !UNREMARKABLE_NAMES.has(fields.name);
    return `${isNamed ? `${fields.name}: ` : ""}${message}\n${framesOf(fields.stack)}\n${stack}`;
  }
  if (isReadable && fields.error !== undefined && fields.trace !== undefined) {
    return describeThrown(fields.error, `${framesOf(fields.trace)}\n${stack}`);
  }
  return `thrown: ${prettyFormat(thrown, { maxDepth: 3 })}\n${stack}`;
}

/** A handler for `xpcall`. */
export function withStack(thrown: unknown): string {
  return describeThrown(thrown, debug.traceback(undefined, 2));
}
