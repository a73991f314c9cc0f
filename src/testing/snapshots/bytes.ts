import { isUtf8 } from "node:buffer";
import { decodeText, encodeLike, markedEncoding } from "../../support/text";

/** A Luau string: each character stands for one byte. */
export type Bytes = string;

export const toBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes, "latin1");
export const toBytes = (text: string): Bytes => Buffer.from(text).toString("latin1");
export const toText = (bytes: Bytes): string => toBuffer(bytes).toString();

/** Undoes `escapeBytes` of `engine/drivers/jest/snapshots.ts`. */
export function unescapeBytes(escaped: string): Bytes {
  return escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** A Luau file's source as Luau sees it. Without a byte-order mark, it may hold any bytes. */
export function decodeSource(content: Buffer, file: string): Bytes {
  return markedEncoding(content) ? toBytes(decodeText(content, file)) : content.toString("latin1");
}

export function encodeSource(source: Bytes, original: Buffer | undefined): Buffer {
  const bytes = toBuffer(source);
  // Bytes that are no text fit in no encoding, so such a file loses its mark.
  return original && isUtf8(bytes) ? encodeLike(original, bytes.toString()) : bytes;
}
