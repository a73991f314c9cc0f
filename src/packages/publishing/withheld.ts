// Files that an author would rarely mean to publish. What they hold is never quoted.
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import picomatch from "picomatch";
import { toPosix } from "../../support/paths";
import type { Manifest } from "../model";
import { isManifestPath, namedBy } from "./selection";
import { gitIgnored } from "./work-tree";

export interface PackedFile {
  path: string;
  file: string;
  bytes: Buffer;
}

const SECRET_NAME =
  /(^|\/)([^/]*\.env|\.env\.(?!example$|sample$|template$)[^/]+|\.envrc|\.npmrc|\.netrc|\.git-credentials|auth\.toml|id_(rsa|dsa|ecdsa|ed25519)|[^/]+\.(p12|pfx|key|pem|ppk))$/i;

/** Private keys, Roblox's login cookie, GitHub's tokens and Discord's webhooks. */
const SECRET_TEXT =
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----|_\|WARNING:-DO-NOT-SHARE-THIS\.|\bgh[pousr]_\w{36}|\bgithub_pat_\w{40}|discord(app)?\.com\/api\/webhooks\/\d+\/[\w-]{30}/;

function isSecret({ path, file, bytes }: PackedFile): boolean {
  const names = [path, toPosix(realpathSync.native(file))];
  // Without its zeros, UTF-16 reads as ASCII.
  const text = bytes.toString("latin1").replaceAll("\0", "");
  return names.some((name) => SECRET_NAME.test(name)) || SECRET_TEXT.test(text);
}

/**
 * The paths that git ignores and the manifest does not name. An entry names ignored files if it
 * matches no others: `out` does, where `src` or `**` does not.
 */
export function ignoredFiles(folder: string, manifest: Manifest, paths: string[]): string[] {
  const ignored = new Set(gitIgnored(folder, paths));
  // The package as a whole is build output, so the rule that ignores it says nothing of its files.
  if ([...ignored].some(isManifestPath)) return [];
  const named = namedBy(manifest).flatMap((entry) => {
    const fits = picomatch([entry, `${entry}/**`], { dot: true });
    const matched = paths.filter((path) => fits(path) && !/(^|\/)\.git(keep|ignore)$/.test(path));
    return matched.every((path) => ignored.has(path)) ? matched : [];
  });
  for (const path of named) ignored.delete(path);
  return [...ignored];
}

/** Only its own path in the manifest lets a secret out: no folder or wildcard does. */
export function secretFiles(manifest: Manifest, files: PackedFile[]): string[] {
  const entries = namedBy(manifest);
  return files
    .filter((file) => !entries.includes(file.path) && isSecret(file))
    .map(({ path }) => path);
}

export function linkedFromOutside(folder: string, files: PackedFile[]): string[] {
  const inside = realpathSync.native(folder) + sep;
  return files
    .filter(({ file }) => !realpathSync.native(file).startsWith(inside))
    .map(({ path }) => path);
}
