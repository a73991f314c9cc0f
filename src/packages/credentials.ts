import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parse, stringify, TomlError, type TomlTable } from "smol-toml";
import { writeAtomically } from "../support/atomic-write";
import { catalogue } from "../support/errors";
import { displayPath, studlessHome } from "../support/paths";
import { readText } from "../support/text";

const FORMAT_VERSION = 1;
const OWNER_ONLY = 0o600;

const credentialsError = catalogue({
  // Never the parser's own message, which quotes the line and so the token.
  "bad-credentials": (file: string, line?: number) => ({
    message: `${displayPath(file)}${line ? `:${line}` : ""}: This is not a TOML table of tokens`,
    hint: "Mend the file, or delete it and run `studless login`",
  }),
  "newer-credentials": (file: string) => ({
    message: `${displayPath(file)} is in a format that this version of Studless does not know`,
    hint: "Update Studless, or delete the file and run `studless login`",
  }),
  "bad-token": () => ({
    message: "The token is empty, or holds characters that an HTTP header cannot",
    hint: "Copy it again: it must be one line of ASCII",
  }),
});

interface TokenFile {
  file: string;
  /** Wally's file has none. */
  version?: number;
}

export function wallyTokenFile(): string {
  return join(homedir(), ".wally", "auth.toml");
}

/** The file that is written, then any that is only read. */
function tokenFiles(): [TokenFile, ...TokenFile[]] {
  const shared = { file: wallyTokenFile() };
  if (!process.env.STUDLESS_HOME) return [shared];
  return [{ file: join(studlessHome(), "auth.toml"), version: FORMAT_VERSION }, shared];
}

function load({ file, version }: TokenFile): { text: string; rest: TomlTable; tokens: TomlTable } {
  const blank = version ? `version = ${version}\n` : "";
  const text = (existsSync(file) && readText(file)) || blank;
  let document: TomlTable;
  try {
    document = parse(text);
  } catch (error) {
    throw error instanceof TomlError
      ? credentialsError("bad-credentials", file, error.line)
      : error;
  }
  const { tokens = {}, ...rest } = document;
  if (version && rest.version !== version) throw credentialsError("newer-credentials", file);
  if (typeof tokens !== "object" || Array.isArray(tokens)) {
    throw credentialsError("bad-credentials", file);
  }
  return { text, rest, tokens: tokens as TomlTable };
}

/** Wally looks tokens up under this form, but its `login --api` saves the URL as it was typed. */
function keyOf(api: string): string {
  return URL.canParse(api) ? new URL(api).href : api;
}

/** Changes only the registry's lines, so that comments and layout stay. */
function editLines(text: string, key: string, token: string | undefined): string {
  const lines = text.split("\n").filter((line) => {
    const [, , written] = /^\s*(["'])(.*?)\1\s*=/.exec(line) ?? [];
    return written === undefined || keyOf(written) !== key;
  });
  if (token === undefined) return lines.join("\n");
  const entry = `${JSON.stringify(key)} = ${JSON.stringify(token)}`;
  const header = lines.findIndex((line) => /^\s*\[\s*tokens\s*\]/.test(line));
  if (header < 0) return `${lines.join("\n")}\n[tokens]\n${entry}\n`.trimStart();
  lines.splice(header + 1, 0, entry);
  return lines.join("\n");
}

function holds(text: string, document: TomlTable): boolean {
  try {
    return isDeepStrictEqual(parse(text), parse(stringify(document)));
  } catch {
    return false;
  }
}

/** Returns whether the file changed. */
function setToken(api: string, token: string | undefined): boolean {
  const [target] = tokenFiles();
  const { text, rest, tokens } = load(target);
  const key = keyOf(api);
  const others = Object.entries(tokens).filter(([written]) => keyOf(written) !== key);
  if (token === undefined && others.length === Object.keys(tokens).length) return false;

  const wanted = {
    ...rest,
    tokens: { ...Object.fromEntries(others), ...(token && { [key]: token }) },
  };
  const edited = editLines(text, key, token);
  // Tokens written as an inline table or with dotted keys have no line of their own.
  writeAtomically(target.file, holds(edited, wanted) ? edited : stringify(wanted), OWNER_ONLY);
  return true;
}

/** Trims a token, and refuses one that HTTP would reject with a message that quotes it. */
export function checkedToken(token: string): string {
  if (!/^[ -~]+$/.test(token.trim())) throw credentialsError("bad-token");
  return token.trim();
}

/** The token for the project's own registry that a flag or the environment gives. */
export function givenToken(flag?: string): string | undefined {
  // CI sets a secret that is missing to the empty string.
  const token = flag ?? (process.env.STUDLESS_TOKEN || undefined);
  return token === undefined ? undefined : checkedToken(token);
}

/** The saved token for a registry's API, and for no other. */
export function tokenFor(api: string): string | undefined {
  const key = keyOf(api);
  for (const source of tokenFiles()) {
    const { tokens } = load(source);
    const token = tokens[key] ?? Object.entries(tokens).find(([url]) => keyOf(url) === key)?.[1];
    if (typeof token === "string" && token !== "") return checkedToken(token);
  }
  return undefined;
}

/** Returns the file that now holds it. */
export function saveToken(api: string, token: string): string {
  setToken(api, checkedToken(token));
  return tokenFiles()[0].file;
}

/** Returns whether there was one to remove. */
export function removeToken(api: string): boolean {
  return setToken(api, undefined);
}
