// Where an import gets its archives.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Manifest, request, WALLY_HEADERS } from "../../../src/packages/index";
import { messageOf } from "../../../src/support/errors";
import { importError, TOKEN_VARIABLE } from "./errors";

/** Resolves to the bytes, or to why this one cannot be had. Throws if none can. */
export type ArchiveSource = (manifest: Manifest) => Promise<Buffer | string>;

/** Laid out as Wally's server stores them. */
export function archivesIn(folder: string): ArchiveSource {
  if (!existsSync(folder)) throw importError("no-archive-folder", folder);
  return ({ name, version }) =>
    readFile(join(folder, name, `${version}.zip`)).catch(
      (error: unknown) => `Its archive cannot be read: ${messageOf(error)}`,
    );
}

export function archivesAt(api: string): ArchiveSource {
  const token = process.env[TOKEN_VARIABLE];
  return async ({ name, version }) => {
    const url = new URL(`/v1/package-contents/${name}/${version}`, api);
    const response = await request(url, { headers: WALLY_HEADERS, token });
    if ([401, 403].includes(response.status))
      throw importError("import-refused", api, response.explain());
    return response.ok ? response.body : `Its archive cannot be downloaded: ${response.explain()}`;
  };
}
