// The aliases of a `.config.luau`, which Luau reads in place of a `.luaurc`.
import { readText } from "../support/text";
import { LuauSyntaxError, type Token, tokenize } from "../support/tokens";
import { projectError } from "./errors";
import { type Field, readJson } from "./json";

const ALIASES = /^(?:aliases|["']aliases["'])$/;
const ENTRY = /^(?:(\w+)|\[["']([^"']*)["']\])=["']([^"']*)["']$/;

function tokensOf(file: string): Token[] {
  try {
    return tokenize(readText(file));
  } catch (error) {
    if (!(error instanceof LuauSyntaxError)) throw error;
    throw projectError("bad-syntax", { file, line: error.line }, "Luau", error.message);
  }
}

/** Reads the table as it is written, without running the file. */
export function readConfigAliases(file: string): Field[] {
  const tokens = tokensOf(file);
  const name = tokens.findIndex(({ text }) => ALIASES.test(text));
  if (name < 0) return [];
  const opening = tokens.findIndex(({ text }, index) => index > name && text === "{");
  // As JSON with each alias on its own line, so that a later fault can name that.
  const lines: string[] = ["{"];
  let entry: Token[] = [];
  for (const token of tokens.slice(opening + 1)) {
    if (![",", ";", "}"].includes(token.text)) {
      entry.push(token);
      continue;
    }
    const [first] = entry;
    const [, word, quoted, path] = ENTRY.exec(entry.map(({ text }) => text).join("")) ?? [];
    if (first && path === undefined) {
      const hint = 'Write each alias as `name = "./path"`';
      throw projectError(
        "bad-field",
        { file, line: first.line },
        "This alias is computed, and only plain text can be read",
        hint,
      );
    }
    if (first)
      lines[first.line - 1] = `${lines[first.line - 1] ?? ""}"${word ?? quoted}":"${path}",`;
    if (token.text === "}") break;
    entry = [];
  }
  return readJson(file, `${lines.join("\n")}}`).members();
}
