// Git's objects and packs, as far as an index needs them. See gitformat-pack(5).
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { compareText } from "../../../src/packages/index";

const TYPE_CODES = { commit: 1, tree: 2, blob: 3 };
const PACK_VERSION = 2;

export interface GitObject {
  hash: string;
  /** As a pack holds it. Compressed when first asked for. */
  packed(): Buffer;
}

function entryHeader(code: number, size: number): Buffer {
  const bytes: number[] = [];
  let byte = (code << 4) | (size & 0x0f);
  for (let rest = size >>> 4; rest > 0; rest >>>= 7) {
    bytes.push(byte | 0x80);
    byte = rest & 0x7f;
  }
  return Buffer.from([...bytes, byte]);
}

export function gitObject(type: keyof typeof TYPE_CODES, content: Buffer): GitObject {
  let packed: Buffer | undefined;
  return {
    hash: createHash("sha1").update(`${type} ${content.length}\0`).update(content).digest("hex"),
    packed: () =>
      (packed ??= Buffer.concat([
        entryHeader(TYPE_CODES[type], content.length),
        deflateSync(content),
      ])),
  };
}

/** Takes hashes by ASCII name. A folder's name ends in a slash, which is also how git sorts it. */
export function gitTree(entries: Iterable<[name: string, hash: string]>): GitObject {
  const parts = [...entries]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([name, hash]) => [
      Buffer.from(name.endsWith("/") ? `40000 ${name.slice(0, -1)}\0` : `100644 ${name}\0`),
      Buffer.from(hash, "hex"),
    ]);
  return gitObject("tree", Buffer.concat(parts));
}

export function gitPack(entries: Uint8Array[]): Buffer {
  const header = Buffer.alloc(12);
  header.write("PACK");
  header.writeUInt32BE(PACK_VERSION, 4);
  header.writeUInt32BE(entries.length, 8);
  const body = Buffer.concat([header, ...entries]);
  return Buffer.concat([body, createHash("sha1").update(body).digest()]);
}
