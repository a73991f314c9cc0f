// Checks an uploaded archive by itself, before anything is stored.
import parseLicense from "spdx-expression-parse";
import {
  type ArchiveContents,
  type Manifest,
  manifestToJson,
  parseManifest,
  readArchive,
  REALMS,
} from "../../../src/packages/index";
import { StudlessError } from "../../../src/support/errors";
import { decodeText, markedEncoding } from "../../../src/support/text";
import { Refusal } from "../errors";

export const MAX_ARCHIVE_BYTES = 2 * 1024 * 1024;
const MAX_MANIFEST_BYTES = 64 * 1024;
const LONGEST_DOCUMENT = 256 * 1024;
const LONGEST_VERSION = 128;

/** For code that is not open. SPDX has no word for it, so this is npm's. */
const NO_LICENSE = "UNLICENSED";

export interface Upload {
  manifest: Manifest;
  /** The manifest as the index will have it. */
  line: string;
  readme: string | null;
}

/** For showing. A byte that is not text shows as such, and is no reason to hide the rest. */
export function documentOf(bytes: Buffer): string {
  const text = new TextDecoder(markedEncoding(bytes) ?? "utf-8").decode(bytes);
  return text.slice(0, LONGEST_DOCUMENT).replaceAll("\0", "");
}

export function readmeOf({ files }: ArchiveContents): string | null {
  const readme = files.find(({ path }) => /^readme(\.md|\.markdown|\.txt)?$/i.test(path));
  return readme ? documentOf(readme.bytes) : null;
}

function checkLicense(license: string | null): void {
  try {
    if (license && license !== NO_LICENSE) parseLicense(license);
  } catch {
    throw new Refusal(
      400,
      `The licence must be an SPDX expression such as "MIT OR Apache-2.0", or "${NO_LICENSE}"`,
    );
  }
}

function read(bytes: Buffer): Upload {
  const archive = readArchive(bytes, "the upload");
  const file = archive.files.find(({ path }) => path === "wally.toml");
  if (!file) throw new Refusal(400, "The archive has no wally.toml at its root");
  if (file.bytes.length > MAX_MANIFEST_BYTES)
    throw new Refusal(413, `wally.toml is larger than ${MAX_MANIFEST_BYTES / 1024} KiB`);
  const manifest = parseManifest(decodeText(file.bytes, file.path), file.path);
  const dependencies = REALMS.flatMap((realm) => [...manifest.dependencies[realm]]);
  const [alias] = dependencies.find(([, { kind }]) => kind !== "registry") ?? [];
  if (alias !== undefined)
    throw new Refusal(
      400,
      `\`${alias}\` is a path or git dependency. Publish with \`studless publish\`, which replaces those`,
    );
  if (manifest.private) throw new Refusal(400, "The manifest says `private = true`");
  if (manifest.version.length > LONGEST_VERSION)
    throw new Refusal(400, `A version has at most ${LONGEST_VERSION} characters`);
  checkLicense(manifest.license);
  return { manifest, line: JSON.stringify(manifestToJson(manifest)), readme: readmeOf(archive) };
}

export function inspectUpload(bytes: Buffer): Upload {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof StudlessError)) throw error;
    throw new Refusal(error.code === "archive-too-large" ? 413 : 400, error.message);
  }
}
