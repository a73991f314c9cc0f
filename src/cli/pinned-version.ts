import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";
import { readText } from "../support/text";

const PIN_FILE = ".studless-version";

const pinError = catalogue({
  "bad-pin": (file: string, version: string) => ({
    message: `${displayPath(file)} does not hold one whole version`,
    hint: `Write one such as \`${version}\` in it, and nothing else`,
  }),
  "other-version-pinned": (file: string, pinned: string, version: string) => ({
    message: `${displayPath(file)} asks for Studless ${pinned}, and this is ${version}`,
    hint: `Install ${pinned}, or write ${version} in that file to move the project to this one`,
  }),
});

/** Refuses to work in a project that asks for another version, so that a team's results agree. */
export function checkPinnedVersion(folder: string, version: string): void {
  const file = join(folder, PIN_FILE);
  if (!existsSync(file))
    return dirname(folder) === folder ? undefined : checkPinnedVersion(dirname(folder), version);
  const pinned = /^v?(\d+\.\d+\.\d+[\w.+-]*)$/.exec(readText(file).trim())?.[1];
  if (!pinned) throw pinError("bad-pin", file, version);
  if (pinned !== version) throw pinError("other-version-pinned", file, pinned, version);
}
