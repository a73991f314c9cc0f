import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { catalogue } from "./errors";
import { loadPackage } from "./lazy";
import { displayPath } from "./paths";

const textError = catalogue({
  "not-text": (file: string, line: number) => ({
    message: `${displayPath(file)}:${line}: This line is neither UTF-8, nor UTF-16 with a byte-order mark`,
    hint: "Save the file as UTF-8",
  }),
});

/** The encoding that a file's byte-order mark names, or `null` if it has none. */
export const markedEncoding = getBOMEncoding;

const iconv = (): typeof import("iconv-lite") => loadPackage("iconv-lite");

const decoderOf = (encoding: string) => new TextDecoder(encoding, { fatal: true });
const UTF8 = decoderOf("utf-8");

/** Decodes a file as editors save it. Line endings stay as they are. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = markedEncoding(bytes) ?? "utf-8";
  // UTF-16 without its mark would pass for UTF-8, with a zero beside each letter.
  if (bytes[0] === 0 || bytes[1] === 0) throw textError("not-text", file, 1);
  try {
    return (encoding === "utf-8" ? UTF8 : decoderOf(encoding)).decode(bytes);
  } catch {
    const lines = bytes.toString("latin1").split("\n");
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
    throw textError("not-text", file, line);
  }
}

/** The reverse of `decodeText`, in the encoding of `original` and with its byte-order mark. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = markedEncoding(original);
  return Buffer.from(encoding ? iconv().encode(text, encoding, { addBOM: true }) : text);
}

/** For Node's file functions, which copy their options when given only the encoding's name. */
export const AS_UTF8 = { encoding: "utf8" } as const;

/** The one way to read a user's text file: any Unicode encoding in, `\n` line endings out. */
export function readText(file: string): string {
  return decodeText(readFileSync(file), file).replaceAll("\r\n", "\n");
}
