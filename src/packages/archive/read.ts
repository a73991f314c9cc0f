import { isUtf8 } from "node:buffer";
import { crc32, inflateRawSync } from "node:zlib";
import AdmZip from "adm-zip";
import { messageOf, StudlessError } from "../../support/errors";
import { archiveError } from "./errors";
import {
  Layout,
  MAX_ENTRIES,
  MAX_UNPACKED_BYTES,
  MAX_UNPACKED_MIB,
  type Names,
  quotePath,
} from "./layout";

export interface ArchiveContents {
  /** Every folder, each after its parent. Paths have forward slashes and none at the end. */
  folders: string[];
  files: { path: string; bytes: Buffer }[];
}

type Entry = AdmZip.IZipEntry;

const STORED = 0;
const DEFLATED = 8;
/** Unix file types: none stated, a folder and a regular file. */
const PLAIN_TYPES = [0, 0o04, 0o10];

/** Keeps names from the library, which would make up every parent folder before any limit applied. */
const OPAQUE_NAMES = {
  efs: true,
  encode: (name: string) => Buffer.from(name, "base64url"),
  decode: (name: Uint8Array) => Buffer.from(name).toString("base64url"),
};

function unpack(entry: Entry, path: string): Buffer {
  const { method, size, crc, encrypted } = entry.header;
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    throw new Error(`${quotePath(path)} is encrypted, or compressed with other than deflate`);
  }
  const packed = entry.getCompressedData();
  const mismatch = (): Error => new Error(`${quotePath(path)} is not what its header says`);
  let bytes = packed;
  try {
    // The limit was checked against the stated size, so inflating must stop there.
    if (method === DEFLATED && packed.length > 0) {
      bytes = inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
    }
  } catch {
    throw mismatch();
  }
  if (bytes.length !== size || crc32(bytes) !== crc) throw mismatch();
  return bytes;
}

function readChecked(zip: AdmZip, label: string, names: Names): ArchiveContents {
  const tooMany = (): Error =>
    archiveError("archive-too-large", label, `${MAX_ENTRIES} files and folders`);
  const unsafe = (problem: string): Error => archiveError("archive-unsafe", label, problem);
  if (zip.getEntryCount() > MAX_ENTRIES) throw tooMany();

  const layout = new Layout(names);
  const files = new Map<string, Entry>();
  let totalSize = 0;
  for (const entry of zip.getEntries()) {
    // Early versions of Wally wrote backslashes on Windows.
    const name = entry.rawEntryName.toString().replaceAll("\\", "/");
    if (!isUtf8(entry.rawEntryName)) throw unsafe(`The name ${quotePath(name)} is not UTF-8`);
    if (!PLAIN_TYPES.includes(entry.header.attr >>> 28)) {
      throw unsafe(`${quotePath(name)} is a link or a special file`);
    }
    const path = name.replace(/^(\.\/)+/, "");
    const isFolder = name.endsWith("/");
    if (isFolder && (path === "" || path === "/")) continue;

    const problem = layout.add(isFolder ? path.slice(0, -1) : path, isFolder);
    if (problem) throw unsafe(problem);
    if (layout.size > MAX_ENTRIES) throw tooMany();
    if (!isFolder) files.set(path, entry);
    totalSize += entry.header.size;
    if (totalSize > MAX_UNPACKED_BYTES) {
      throw archiveError("archive-too-large", label, `${MAX_UNPACKED_MIB} MiB`);
    }
  }
  return {
    folders: layout.folders,
    files: [...files].map(([path, entry]) => ({ path, bytes: unpack(entry, path) })),
  };
}

/** Unpacks a package's zip in memory, once every entry is known to be safe. `label` names the package. */
export function readArchive(
  bytes: Buffer,
  label: string,
  names: Names = "portable",
): ArchiveContents {
  try {
    return readChecked(new AdmZip(bytes, { noSort: true, decoder: OPAQUE_NAMES }), label, names);
  } catch (error) {
    if (error instanceof StudlessError) throw error;
    throw archiveError("archive-damaged", label, messageOf(error).replace(/^ADM-ZIP: /, ""));
  }
}
