// The index of a Studless registry, read over plain HTTP with no git.
import { tokenFor } from "../credentials";
import { request, type Response } from "../network/http";
import { Store } from "../store/store";
import { sourceError } from "./errors";
import type { RegistryOptions } from "./options";
import type { IndexReader } from "./registry";

const CONFIG = "config.json";

/** A file as it was last served. With no text, the index did not have it. */
interface Copy {
  text?: string | undefined;
  etag?: string | undefined;
}

/** Only such an address is tried, so that other registries cost no extra request. */
const OUR_KIND_OF_URL = /^https?:\/\/[^?#]+\/index\.git\/?$/;

function isOurRefusal({ status, headers }: Response): boolean {
  return status === 401 && headers["www-authenticate"]?.includes('realm="Studless"') === true;
}

function isOurConfig({ ok, body }: Response): boolean {
  return ok && /"studless":\s*1\b/.test(body.toString());
}

function readerOf(read: IndexReader["read"]): IndexReader {
  // Within a scope that it has, the registry answers for any name, with an empty file if need be.
  const hasScope = async (scope: string): Promise<boolean> =>
    (await read(`${scope}/-`)) !== undefined;
  return { read, hasScope, close: async () => {} };
}

/** Nothing if the address is not a Studless registry's. */
export async function openHttpIndex(
  url: string,
  options: RegistryOptions,
): Promise<IndexReader | undefined> {
  if (!OUR_KIND_OF_URL.test(url) || !URL.canParse(url)) return undefined;
  const api = `${new URL(url).origin}/`;
  const store = new Store();
  const addressOf = (path: string): string => `${url.replace(/\/$/, "")}/studless/${path}`;
  const copyOf = (path: string): Copy | undefined => store.readRecord(`index ${addressOf(path)}`);

  if (options.offline) {
    const read = async (path: string): Promise<string | undefined> => {
      const copy = copyOf(path);
      if (!copy) throw sourceError("offline", `The list of versions of \`${path}\``);
      return copy.text;
    };
    return copyOf(CONFIG) && readerOf(read);
  }

  const keep = (path: string, copy: Copy): string | undefined => {
    store.offerRecord(`index ${addressOf(path)}`, copy);
    return copy.text;
  };
  // A saved token belongs to this very origin. A given one is held back until the server is known.
  const probe = await request(addressOf(CONFIG), { token: tokenFor(api) });
  if (probe.status === 429) throw sourceError("index-refused", url, probe.status, probe.explain());
  if (!isOurConfig(probe) && !isOurRefusal(probe)) return undefined;
  const token = options.token ?? tokenFor(api);
  const config = probe.ok ? keep(CONFIG, { text: probe.body.toString() }) : undefined;

  async function read(path: string): Promise<string | undefined> {
    // A private registry shows nothing without a token, but `login` must still learn its API.
    if (path === CONFIG) return config ?? JSON.stringify({ api, studless: 1 });
    const copy = copyOf(path);
    const headers: Record<string, string> = copy?.etag ? { "If-None-Match": copy.etag } : {};
    const response = await request(addressOf(path), { token, headers });
    if (response.status === 304) return copy?.text;
    if (response.status === 404 && !response.isPage) return keep(path, {});
    if (response.ok)
      return keep(path, { text: response.body.toString(), etag: response.headers.etag });
    throw sourceError("index-refused", url, response.status, response.explain());
  }
  return readerOf(read);
}
