// Roblox's additions need Unicode's tables, which the tool has and Luau has not.
import { fetchData } from "../host";
import { luauUtf8 } from "../kernel/builtins";
import { badArgument, fail } from "../kernel/errors";

function checkText(text: unknown, callee: string): asserts text is string {
  if (!typeIs(text, "string")) badArgument(1, callee, "string", text);
  if (luauUtf8.len(text)[0] === undefined)
    fail(`invalid argument #1 to '${callee}' (invalid UTF-8)`);
}

function isPlainAscii(text: string): boolean {
  return text.find("[^\n -~]")[0] === undefined;
}

function normaliser(form: string, callee: string) {
  return (text: unknown) => {
    checkText(text, callee);
    return isPlainAscii(text) ? text : fetchData(`normalized/${form}/${text}`);
  };
}

function graphemes(text: unknown, first = 1, last = -1) {
  checkText(text, "graphemes");
  const part = text.sub(first, last);
  const byteLengths = isPlainAscii(part)
    ? table.create(part.size(), 1)
    : fetchData(`graphemes/${part}`);
  let start = first < 0 ? math.max(text.size() + first + 1, 1) : math.max(first, 1);
  let index = 0;
  return () => {
    const length = byteLengths[index++] as number | undefined;
    if (length === undefined) return $tuple(undefined, undefined);
    start += length;
    return $tuple(start - length, start - 1);
  };
}

export const library = table.freeze({
  ...luauUtf8,
  graphemes,
  nfcnormalize: normaliser("NFC", "nfcnormalize"),
  nfdnormalize: normaliser("NFD", "nfdnormalize"),
});
