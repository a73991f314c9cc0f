import { join } from "node:path";
import { startupError } from "../errors";
import { fileArchives } from "./files";
import { s3Archives } from "./s3";

/** Archives by their SHA-256. A name has only one content, so writers cannot disagree. */
export interface Archives {
  /** Resolves once the bytes would survive a crash. */
  put(checksum: string, bytes: Buffer): Promise<void>;
  get(checksum: string): Promise<Buffer | undefined>;
  /** One that is missing already is no failure. */
  remove(checksum: string): Promise<void>;
  /** Rejects if storage cannot be used now. */
  check(): Promise<void>;
}

export function openArchives({
  data,
  s3Url,
}: {
  data?: string | undefined;
  s3Url?: string | undefined;
}): Archives {
  if (s3Url !== undefined) return s3Archives(s3Url);
  if (data === undefined) throw startupError("no-storage");
  return fileArchives(join(data, "archives"));
}
