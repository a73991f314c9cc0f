import type { Manifest } from "../model";
import { packageContents } from "../publishing/contents";
import { sha256 } from "../../support/digest";
import { fileInMemory, fileOnDisk, type PackageFiles } from "./files";

/** What would be published from a folder, so that it installs as the published package will. */
export function folderFiles(folder: string, manifest: Manifest): PackageFiles {
  const contents = packageContents(folder, manifest);
  const files = contents.files.map(({ path, file, replacement }) =>
    replacement ? fileInMemory(path, replacement) : fileOnDisk(path, file),
  );
  // By content: times miss a quick edit, and change at a checkout that edits nothing.
  const hashes = files.map((file) => [file.path, sha256(file.read())]);
  const fingerprint = sha256(JSON.stringify([contents.folders, hashes]));
  return { fingerprint, folders: contents.folders, files };
}
