// The messages between the tool and a worker. `native/src/vm/channel.rs` is the other end.

export const FrameKind = {
  /** To a worker. The label is a chunk that returns the template, and the body the details. */
  job: "J",
  /** To the native worker. The body lists the ids of the scripts that later jobs are to count. */
  cover: "V",
  /** To a worker, in answer to `fetch`. The label is the key and the body its source. */
  chunk: "C",
  /** To the native worker, before an answer. As `chunk`, for a key that it may want next. */
  offer: "O",
  /** To a worker, in answer to `fetch`. The body says why there is no such chunk. */
  missing: "M",
  /** From a worker. The label is a key and the body the chunk's name. */
  fetch: "F",
  /** From a worker that has read a file itself, or taken an offer. As `fetch`, but it wants no answer. */
  read: "R",
  /** From a worker. The body is JSON. */
  event: "E",
  done: "D",
  /** From a worker, as its last frame. The label is the reason and the body the detail. */
  abort: "A",
} as const;

export interface Frame {
  kind: (typeof FrameKind)[keyof typeof FrameKind];
  label: string;
  body: string;
}

/** The kind, then the lengths of the label and of the body. */
const HEADER_BYTES = 9;

export function encodeFrame({ kind, label, body }: Frame): Buffer {
  const [labelBytes, bodyBytes] = [Buffer.byteLength(label), Buffer.byteLength(body)];
  const bytes = Buffer.allocUnsafe(HEADER_BYTES + labelBytes + bodyBytes);
  bytes[0] = kind.charCodeAt(0);
  bytes.writeUInt32LE(labelBytes, 1);
  bytes.writeUInt32LE(bodyBytes, 5);
  bytes.write(label, HEADER_BYTES);
  bytes.write(body, HEADER_BYTES + labelBytes);
  return bytes;
}

/** Returns a function that takes a byte stream, cut anywhere, and reports each whole frame. */
export function frameDecoder(onFrame: (frame: Frame) => void): (bytes: Buffer) => void {
  let pieces: Buffer[] = [];
  let held = 0;
  let needed = HEADER_BYTES;
  return (piece) => {
    pieces.push(piece);
    held += piece.length;
    if (held < needed) return;
    const bytes = pieces.length === 1 ? piece : Buffer.concat(pieces);
    let start = 0;
    for (needed = HEADER_BYTES; held - start >= HEADER_BYTES; needed = HEADER_BYTES) {
      const body = start + HEADER_BYTES + bytes.readUInt32LE(start + 1);
      const end = body + bytes.readUInt32LE(start + 5);
      needed = end - start;
      if (end > held) break;
      onFrame({
        kind: String.fromCharCode(bytes[start] ?? 0) as Frame["kind"],
        label: bytes.toString("utf8", start + HEADER_BYTES, body),
        body: bytes.toString("utf8", body, end),
      });
      start = end;
    }
    held -= start;
    pieces = held > 0 ? [bytes.subarray(start)] : [];
  };
}
