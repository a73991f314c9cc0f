import { tokenFor } from "../credentials";
import { request } from "../network/http";
import { fieldsOf, jsonOf, printable } from "./answers";
import { publishError } from "./errors";

export interface SearchResult {
  /** `scope/name` */
  name: string;
  /** The current one first. */
  versions: string[];
  description: string;
}

export async function searchRegistry(
  api: string,
  query: string,
  token = tokenFor(api),
): Promise<SearchResult[]> {
  const url = new URL(`/v1/package-search/?${new URLSearchParams({ query }).toString()}`, api);
  const response = await request(url, { token });
  if (!response.ok) {
    throw publishError("registry-refused", "search", response.status, response.explain());
  }
  const results = jsonOf(response, url);
  if (!Array.isArray(results)) throw publishError("bad-answer", url.origin);

  const clean = (value: unknown): string =>
    token ? printable(value).replaceAll(token, "***") : printable(value);
  return results.map(fieldsOf).map(({ scope, name, versions, description }) => ({
    name: `${clean(scope)}/${clean(name)}`,
    versions: Array.isArray(versions) ? versions.map(clean).reverse() : [],
    description: clean(description),
  }));
}
