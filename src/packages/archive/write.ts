import AdmZip from "adm-zip";
import { compareBytes } from "../manifest/dependencies";

/** A file, or without `bytes` a folder. The path has forward slashes and none at the end. */
export interface ArchiveEntry {
  path: string;
  bytes?: Uint8Array | undefined;
}

const MADE_ON_UNIX = 0x0314;

/** The same entries give the same bytes, whatever their order, the clock or the time zone. */
export function writeArchive(entries: readonly ArchiveEntry[]): Buffer {
  const zip = new AdmZip(undefined, { noSort: true });
  for (const { path, bytes } of [...entries].sort((a, b) => compareBytes(a.path, b.path))) {
    const { header } = zip.addFile(bytes ? path : `${path}/`, Buffer.from(bytes ?? []));
    // A zip holds local time, so this is the same everywhere.
    header.time = new Date(1980, 0, 1, 12);
    header.made = MADE_ON_UNIX;
  }
  return zip.toBuffer();
}
