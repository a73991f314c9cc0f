import { mkdirSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { basename, join, resolve } from "node:path";
import { manifestError } from "./errors";
import { findManifestIn, MANIFEST_NAME } from "./files";

const PUBLIC_INDEX = "https://github.com/UpliftGames/wally-index";

/** Wally only lowers the case and replaces spaces, and may then refuse its own manifest. */
function toNamePart(text: string, fallback: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const part = plain.replace(/[^a-z0-9-]+/g, "-").replace(/^-+|-+$/g, "");
  return part.slice(0, 64) || fallback;
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return "";
  }
}

/** The name of a new project in an absolute folder. Wally, Rojo and npm all accept it. */
export function projectName(folder: string): string {
  return toNamePart(basename(folder), "game");
}

function packageName(folder: string): string {
  return `${toNamePart(userName(), "user")}/${projectName(folder)}`;
}

/** A new manifest. `more` is TOML to follow the keys that every `[package]` has. */
export function manifestText(folder: string, registry = PUBLIC_INDEX, more = ""): string {
  return `[package]
name = "${packageName(folder)}"
version = "0.1.0"
registry = ${JSON.stringify(registry)}
realm = "shared"
${more}
[dependencies]
`;
}

/** Writes a new manifest, and returns the package's name. */
export function initManifest(path: string, registry?: string): string {
  const folder = resolve(path);
  const existing = findManifestIn(folder);
  if (existing) throw manifestError("manifest-exists", existing);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, MANIFEST_NAME), manifestText(folder, registry), { flag: "wx" });
  return packageName(folder);
}
