import { encodeBase64 } from "./base64";
import { arrayLength, enterTable, keyText } from "./table-shape";
import { compress } from "./zstd";
import { luauUtf8 } from "../kernel/builtins";
import { fail } from "../kernel/errors";

const LARGEST_BUFFER = 50 * 2 ** 20;
/** Compression cannot shorten this many bytes. */
const FRAME_OVERHEAD = 16;

const ESCAPES: Record<string, string> = {
  '"': '\\"',
  "\\": "\\\\",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};
for (const code of $range(0, 31)) ESCAPES[string.char(code)] ??= "\\u%04X".format(code);

function quote(text: string): string {
  if (luauUtf8.len(text)[0] === undefined) fail("Can't convert to JSON");
  // One anchored run is much quicker than `gsub`, which starts a match at every byte.
  if (text.find('^[^%c"\\]*')[1] === text.size()) return `"${text}"`;
  return `"${text.gsub('[%c"\\]', ESCAPES)[0]}"`;
}

/** Where 16 or 17 digits leave a choice of the last, Roblox takes the highest. */
function withHighestDigit(text: string, value: number): string {
  const [head, last, exponent] = text.match("^(.*%.%d*)(%d)(.*)$");
  if (head === undefined) return text;
  let digit = tonumber(last)!;
  while (digit < 9 && tonumber(`${head}${digit + 1}${exponent}`) === value) digit++;
  return `${head}${digit}${exponent}`;
}

function numberText(value: number): string {
  const text = tostring(value);
  if (value % 1 === 0 && math.abs(value) < 1e21) return text;
  if (value - value !== 0) return `{"m":null,"t":"numeric","v":"${text}"}`;
  return (text.size() > 16 ? withHighestDigit(text, value) : text).gsub("e%+?(%-?)0*", "e%1")[0];
}

function bufferText(value: buffer): string {
  if (buffer.len(value) > LARGEST_BUFFER) fail("Can't convert to JSON");
  const plain = encodeBase64(buffer.tostring(value));
  const packed = buffer.len(value) > FRAME_OVERHEAD ? compress(plain) : plain;
  const field = packed.size() < plain.size() ? `"zbase64":"${packed}"` : `"base64":"${plain}"`;
  return `{"m":null,"t":"buffer",${field}}`;
}

export function encodeJson(root: unknown): string {
  const pieces: string[] = [];
  const open = new Set<unknown>();
  /** Records repeat their keys, so each is quoted once. */
  const labels = new Map<unknown, string>();

  function labelOf(key: unknown): string {
    const label = `${quote(keyText(key))}:`;
    labels.set(key, label);
    return label;
  }

  function writeTable(value: object, slots: number): void {
    enterTable(value, open, slots);
    const length = arrayLength(value);
    if (next(value)[0] === undefined) {
      pieces.push("[]");
    } else if (length > 0) {
      for (const index of $range(1, length)) {
        pieces.push(index === 1 ? "[" : ",");
        write(rawget(value, index), slots + 1);
      }
      pieces.push("]");
    } else {
      let separator = "{";
      for (const [key, field] of pairs(value)) {
        pieces.push(separator, labels.get(key) ?? labelOf(key));
        separator = ",";
        write(field, slots + 2);
      }
      pieces.push("}");
    }
    open.delete(value);
  }

  function write(value: unknown, slots: number): void {
    const kind = type(value);
    if (kind === "string") pieces.push(quote(value as string));
    else if (kind === "number") pieces.push(numberText(value as number));
    else if (kind === "boolean") pieces.push(tostring(value));
    else if (kind === "table") writeTable(value as object, slots);
    else pieces.push(typeIs(value, "buffer") ? bufferText(value) : "null");
  }

  write(root, 0);
  return pieces.join("");
}
