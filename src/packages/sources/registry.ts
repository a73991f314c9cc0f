import { messageOf } from "../../support/errors";
import { manifestFromJson } from "../manifest/json";
import type { Candidate } from "../model";
import { isPackageName } from "../names";
import { redact } from "../network/redact";
import { isSha256 } from "../../support/digest";
import { sourceError } from "./errors";
import { openGitIndex } from "./git/index-copy";
import { openHttpIndex } from "./http-index";
import type { RegistryOptions } from "./options";

/** How the files of an index are read. */
export interface IndexReader {
  /** `config.json` or `scope/name`. Nothing if the index has no such file. */
  read(path: string): Promise<string | undefined>;
  hasScope(scope: string): Promise<boolean>;
  close(): Promise<void>;
}

interface RegistryConfig {
  api: string;
  githubOauthId?: string | undefined;
  /** Whether it has accounts, owners and yanks. */
  isStudless?: boolean;
  /** The URLs of other indexes. */
  fallbacks: string[];
}

export interface Registry extends RegistryConfig {
  /** In the order of publishing. Nothing if this index lacks the name. */
  versionsOf(name: string): Promise<Candidate[] | undefined>;
  hasScope(scope: string): Promise<boolean>;
  /** An open registry does not keep the process alive, so a short command need not call this. */
  close(): Promise<void>;
}

/** Brings the index up to date, unless offline. */
export async function openRegistry(url: string, options: RegistryOptions = {}): Promise<Registry> {
  const index =
    (await openHttpIndex(url, options)) ?? (await openGitIndex(url, options.offline === true));
  try {
    return {
      ...parseConfig(await index.read("config.json"), url),
      async versionsOf(name) {
        const text = isPackageName(name) ? await index.read(name) : undefined;
        return text === undefined ? undefined : parseVersions(text, name, url, options);
      },
      hasScope: (scope) => index.hasScope(scope),
      close: () => index.close(),
    };
  } catch (error) {
    await index.close();
    throw error;
  }
}

function parseConfig(text: string | undefined, url: string): RegistryConfig {
  if (text === undefined) throw sourceError("bad-registry-config", url, "is missing");
  let config: Record<string, unknown>;
  try {
    config = { ...(JSON.parse(text.trim()) as object) };
  } catch {
    throw sourceError("bad-registry-config", url, "is not JSON");
  }
  const { api, github_oauth_id: oauthId } = config;
  const fallbacks = config.fallback_registries ?? [];
  if (typeof api !== "string" || !URL.canParse(api))
    throw sourceError("bad-registry-config", url, "has no URL under `api`");
  if (!Array.isArray(fallbacks) || !fallbacks.every((each) => typeof each === "string"))
    throw sourceError("bad-registry-config", url, "has no list of URLs as `fallback_registries`");
  const githubOauthId = typeof oauthId === "string" ? oauthId : undefined;
  return { api: new URL(api).href, githubOauthId, isStudless: config.studless === 1, fallbacks };
}

function parseVersions(
  text: string,
  name: string,
  index: string,
  { warn }: RegistryOptions,
): Candidate[] {
  const versions = new Map<string, Candidate>();
  for (const [position, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    try {
      const candidate = candidateFromJson(JSON.parse(line.trim()), name, index);
      versions.set(candidate.manifest.version, candidate);
    } catch (error) {
      warn?.({
        message: `Skipped line ${position + 1} of \`${name}\` in ${redact(index)}\n  ${printable(messageOf(error))}`,
        hint: "Its other versions still install. Tell the registry's owner",
      });
    }
  }
  return [...versions.values()];
}

/** Reads one line of an index. Throws if it is broken. */
export function candidateFromJson(line: unknown, name: string, index: string): Candidate {
  const manifest = manifestFromJson(line);
  const { yanked, deprecated, checksum } = line as Record<string, unknown>;
  if (manifest.name !== name) throw new Error(`It describes \`${manifest.name}\``);
  const hash = typeof checksum === "string" ? checksum.toLowerCase() : (checksum ?? undefined);
  if (hash !== undefined && !isSha256(hash)) throw new Error("Its `checksum` is not a SHA-256");
  return {
    manifest,
    source: { kind: "registry", index },
    checksum: hash,
    yanked: yanked === true || undefined,
    deprecated: typeof deprecated === "string" ? printable(deprecated) : undefined,
  };
}

/** Keeps a stranger's text from steering the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}
