// Tells the user's edits from what an install wrote, and keeps them.
import { cpSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ErrorText } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { listPaths } from "../format-errors";
import type { PackageFiles } from "../sources/files";
import { isLinkText, linkTarget, linkWriter } from "./link-text";
import { type LinkState, stampOf } from "./state";
import { idAt } from "./survey";

const KEPT = ".studless-edits";

export interface Evidence {
  folder: string;
  state: LinkState | undefined;
  /** By id, each form in which an install may have written the package. */
  originals: ReadonlyMap<string, PackageFiles[]>;
}

/** Git and editors change line endings on their own. */
export function isSameText(a: Buffer, b: Buffer): boolean {
  const plain = (bytes: Buffer): string => bytes.toString("latin1").replaceAll("\r\n", "\n");
  return a.equals(b) || plain(a) === plain(b);
}

/** What lies at or below a path, but for folders. Links are not followed. */
export function filesAt(folder: string, path: string): string[] {
  const stats = lstatSync(join(folder, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(folder, path)).flatMap((name) => filesAt(folder, `${path}/${name}`));
}

/** The files in a package that no install wrote as they are. With no evidence, that is all of them. */
export function editsInPackage({ folder, state, originals }: Evidence, path: string): string[] {
  const stamps = new Map(state?.installed[path]?.stamps);
  const touched = filesAt(folder, path).filter(
    (file) => stamps.get(file) !== stampOf(folder, file),
  );
  const forms = (touched.length > 0 ? (originals.get(idAt(path)) ?? []) : []).map(
    ({ files }) => new Map(files.map((file) => [`${path}/${file.path}`, file])),
  );
  return touched.filter((file) => {
    if (!lstatSync(join(folder, file)).isFile()) return true;
    const bytes = readFileSync(join(folder, file));
    return !forms.some((form) => {
      const original = form.get(file);
      return original && isSameText(original.read(), bytes);
    });
  });
}

function isEditedLink({ state, originals }: Evidence, text: string, known: string[]): boolean {
  if (text === "" || known.includes(text)) return false;
  const target = isLinkText(text) ? linkTarget(text) : undefined;
  if (!target) return true;
  const isRedirected =
    known.length > 0 && known.every((each) => linkTarget(each)?.id !== target.id);
  // After a killed install, a link may lead anywhere.
  if (isRedirected && state?.complete) return true;
  const forms = text.startsWith("local Package =") ? (originals.get(target.id) ?? []) : [];
  return forms.length > 0 && forms.every((files) => linkWriter(files)(target.module) !== text);
}

/** The link, if neither Wally, wally-package-types nor we wrote it so. `wanted` is its next text. */
export function editsInLink(evidence: Evidence, path: string, wanted?: string): string[] {
  const { folder, state } = evidence;
  if (!lstatSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    return filesAt(folder, path);
  const last = state?.installed[path]?.content;
  const text = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
  const known = last === undefined ? [] : [last, wanted ?? last];
  return text !== wanted && isEditedLink(evidence, text, known) ? [path] : [];
}

/** Copies files that are about to be replaced into a new folder, which git ignores. */
export function keepEdits(folder: string, paths: string[]): ErrorText {
  const kept = join(folder, KEPT, new Date().toISOString().replace(/[:.]/g, "-"));
  mkdirSync(kept, { recursive: true });
  writeFileSync(join(kept, ".gitignore"), "*\n");
  for (const path of paths)
    cpSync(join(folder, path), join(kept, path), { verbatimSymlinks: true });
  return {
    message: `These differed from what was installed. Your edits are kept in ${displayPath(kept)}\n${listPaths(paths)}`,
    hint: "To make an edit to a package last, run `studless patch SCOPE/NAME` after making it",
  };
}
