// Unified diffs of a package's text files, as git reads them too.
import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { messageOf } from "../../support/errors";
import { loadPackage } from "../../support/lazy";
import { Layout } from "../archive/layout";
import { patchError } from "./errors";

/** By path in the package. */
export type Contents = Map<string, Buffer>;

const ABSENT = "/dev/null";

const diff = (): typeof import("diff") => loadPackage("diff");

/** Patches have plain line endings, so that git's and editors' conversions change nothing. */
const textOf = (bytes?: Buffer): string => bytes?.toString().replaceAll("\r\n", "\n") ?? "";

/** Empty if nothing differs. `folder` is where `after` was read, for messages. */
export function makePatch(before: Contents, after: Contents, folder: string): string {
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  const parts = paths.map((path) => {
    const [old, now] = [before.get(path), after.get(path)];
    if (old && now?.equals(old)) return "";
    if ([old, now].some((bytes) => bytes && (!isUtf8(bytes) || bytes.includes(0))))
      throw patchError("not-patchable", join(folder, path));
    if (old && now && textOf(old) === textOf(now)) return "";
    const [from, to] = [old ? `a/${path}` : ABSENT, now ? `b/${path}` : ABSENT];
    const patch = diff().structuredPatch(from, to, textOf(old), textOf(now), "", "", {
      context: 3,
    });
    const headers = { oldHeader: undefined, newHeader: undefined };
    return diff().formatPatch({
      ...patch,
      ...headers,
      isGit: true,
      isCreate: !old,
      isDelete: !now,
    });
  });
  return parts.join("");
}

function parse(text: string, file: string): import("diff").StructuredPatch[] {
  try {
    return diff().parsePatch(text);
  } catch (error) {
    throw patchError("bad-patch", file, messageOf(error));
  }
}

/** Changes `contents`, the files of the package `id`, as the text of the patch `file` says. */
export function applyPatch(contents: Contents, text: string, file: string, id: string): void {
  if (/^(?:<{7}|>{7}) /m.test(text))
    throw patchError("bad-patch", file, "It has an unresolved merge conflict");
  for (const part of parse(text, file)) {
    // For an empty file, only git's own header says that it comes or goes.
    const names = [
      part.isCreate ? ABSENT : part.oldFileName,
      part.isDelete ? ABSENT : part.newFileName,
    ];
    const [from, to] = names.map((name) => {
      if (name === undefined) throw patchError("bad-patch", file, "It names no file");
      const path = name === ABSENT ? undefined : name.replace(/^[ab]\//, "");
      const problem = path === undefined ? undefined : new Layout().add(path, false);
      if (problem) throw patchError("bad-patch", file, problem);
      return path;
    });
    const old = contents.get(from ?? to ?? "");
    const patched = (from === undefined) === !old && diff().applyPatch(textOf(old), part);
    if (patched === false) throw patchError("patch-does-not-fit", file, id, from ?? to ?? "");
    if (from !== undefined) contents.delete(from);
    const ending = old?.includes("\r\n") ? "\r\n" : "\n";
    if (to !== undefined) contents.set(to, Buffer.from(patched.replaceAll("\n", ending)));
  }
}
