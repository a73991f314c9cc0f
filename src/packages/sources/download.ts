import { tokenFor } from "../credentials";
import { idOf, type Manifest } from "../model";
import { request, WALLY_HEADERS } from "../network/http";
import { sourceError } from "./errors";

/** Loads what downloads need, for when there is time to spare. */
export function prepareDownloads(): void {
  void import("../archive/read");
  void import("../network/client");
}

export async function downloadArchive(
  api: string,
  manifest: Manifest,
  token = tokenFor(api),
): Promise<Buffer> {
  // As in Wally, any path in the API's address is dropped.
  const url = new URL(`/v1/package-contents/${manifest.name}/${manifest.version}`, api);
  const response = await request(url, { headers: WALLY_HEADERS, token });
  if (response.ok) return response.body;
  const code = [401, 403].includes(response.status) ? "download-refused" : "download-failed";
  throw sourceError(code, idOf(manifest), api, response.explain());
}
