import { decodeBase64 } from "./base64";
import { decompress } from "./zstd";
import { luauUtf8 } from "../kernel/builtins";
import { fail } from "../kernel/errors";

const enum Byte {
  Quote = 34,
  Comma = 44,
  Colon = 58,
  OpenArray = 91,
  Backslash = 92,
  CloseArray = 93,
  OpenObject = 123,
  CloseObject = 125,
}

const UNESCAPES: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

const WORDS: Record<string, boolean | undefined> = { true: true, false: false };

const NON_FINITE: Record<string, number | undefined> = {
  inf: math.huge,
  "-inf": -math.huge,
  nan: 0 / 0,
};

/** Up to a quote, a backslash or a control character. */
const PLAIN_RUN = `^[^"\\%z${string.char(1)}-${string.char(31)}]*`;

// Decoding never yields or calls out, so one position serves every call.
let text = "";
let at = 1;

function refuse(): never {
  fail("Can't parse JSON");
}

/** The next byte that is not white space, without taking it. */
function peek(): number | undefined {
  let [byte] = string.byte(text, at);
  while (byte === 32 || byte === 10 || byte === 13 || byte === 9) [byte] = string.byte(text, ++at);
  return byte;
}

function take(byte: Byte): boolean {
  if (peek() !== byte) return false;
  at++;
  return true;
}

function readCodeUnit(): number {
  const [digits] = string.match(text, "^\\u(%x%x%x%x)", at);
  at += 6;
  return tonumber(digits ?? refuse(), 16)!;
}

function readEscape(): string {
  const simple = UNESCAPES[string.sub(text, at + 1, at + 1)];
  if (simple !== undefined) {
    at += 2;
    return simple;
  }
  const unit = readCodeUnit();
  if (unit < 0xd800 || unit > 0xdfff) return luauUtf8.char(unit);
  const low = readCodeUnit();
  if (unit > 0xdbff || low < 0xdc00 || low > 0xdfff) refuse();
  return luauUtf8.char(0x10000 + (unit - 0xd800) * 0x400 + (low - 0xdc00));
}

function readRun(): string {
  const run = string.match(text, PLAIN_RUN, at)[0] as string;
  at += run.size();
  return run;
}

/** Starts after the opening quote. */
function readString(): string {
  let result = readRun();
  if (string.byte(text, at)[0] === Byte.Backslash) {
    const pieces = [result];
    while (string.byte(text, at)[0] === Byte.Backslash) pieces.push(readEscape(), readRun());
    result = pieces.join("");
  }
  return string.byte(text, at++)[0] === Byte.Quote ? result : refuse();
}

function readScalar(): unknown {
  const word = (string.match(text, "^[%w.+-]+", at)[0] ?? refuse()) as string;
  at += word.size();
  const [whole, rest] = string.match(word, "^-?(%d+)(.*)") as LuaTuple<[string?, string?]>;
  if (whole === undefined) return word === "null" ? undefined : (WORDS[word] ?? refuse());
  // `tonumber` alone would also take 01, 1. and 0x1.
  if (whole.size() > 1 && string.byte(whole)[0] === 48) refuse();
  if (rest !== "" && rest!.find("^%.%d")[0] === undefined && rest!.find("^[eE]")[0] === undefined) {
    refuse();
  }
  const value = tonumber(word) ?? refuse();
  // A whole number is read as an integer, which has one zero.
  return math.abs(value) === math.huge ? refuse() : rest === "" ? value + 0 : value;
}

/** What JSON cannot say is written as an object that names its type. */
function untag({ t: kind, v: word, base64, zbase64 }: Record<string, unknown>): unknown {
  if (kind === "numeric") return NON_FINITE[word as string];
  if (kind !== "buffer") return undefined;
  const bytes = typeIs(zbase64, "string") ? (decompress(zbase64) ?? refuse()) : base64;
  return typeIs(bytes, "string") ? buffer.fromstring(decodeBase64(bytes)) : undefined;
}

function readArray(): unknown {
  const items: unknown[] = [];
  if (take(Byte.CloseArray)) return items;
  let count = 0;
  do items[count++] = readValue();
  while (take(Byte.Comma));
  return take(Byte.CloseArray) ? items : refuse();
}

function readObject(): unknown {
  const fields: Record<string, unknown> = {};
  if (take(Byte.CloseObject)) return fields;
  do {
    const key = take(Byte.Quote) ? readString() : refuse();
    fields[key] = take(Byte.Colon) ? readValue() : refuse();
  } while (take(Byte.Comma));
  if (!take(Byte.CloseObject)) refuse();
  return fields.t !== undefined ? (untag(fields) ?? fields) : fields;
}

function readValue(): unknown {
  const byte = peek();
  if (byte !== Byte.Quote && byte !== Byte.OpenObject && byte !== Byte.OpenArray) {
    return readScalar();
  }
  at++;
  if (byte === Byte.Quote) return readString();
  return byte === Byte.OpenObject ? readObject() : readArray();
}

export function decodeJson(json: string): unknown {
  text = json;
  at = 1;
  const value = readValue();
  if (peek() !== undefined) refuse();
  text = "";
  return value;
}
