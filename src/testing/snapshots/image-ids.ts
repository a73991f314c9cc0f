// An image without a file is drawn as a placeholder, so its id is kept in a text chunk of the PNG.

const HEADING = "tEXtStudless images 1\0";
/** The chunk that ends every PNG. */
const END_BYTES = 12;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** `ids` has one a line, in the order drawn. */
export function withImageIds(png: Buffer, ids: string): Buffer {
  if (ids === "") return png;
  const chunk = Buffer.from(HEADING + ids);
  const added = [
    uint32(chunk.length - "tEXt".length),
    chunk,
    uint32(process.getBuiltinModule("node:zlib").crc32(chunk)),
  ];
  return Buffer.concat([png.subarray(0, -END_BYTES), ...added, png.subarray(-END_BYTES)]);
}

export function imageIdsOf(png: Buffer): string {
  const start = png.lastIndexOf(HEADING);
  if (start < 0) return "";
  const end = start + "tEXt".length + png.readUInt32BE(start - 4);
  return png.toString("utf8", start + HEADING.length, end);
}
