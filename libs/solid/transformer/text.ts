import type TS from "typescript";
import { ts } from "./compiler";

const ENTITY = /&(#\d+|#x[\da-f]+|\w+);/gi;
const decoded = new Map<string, string>();

/** TypeScript keeps its table of entities to itself, so it is asked to compile each one. */
function decode(entity: string): string {
  let text = decoded.get(entity);
  if (text === undefined) {
    const { outputText } = ts.transpileModule(`<a b="${entity}"/>`, {
      compilerOptions: { jsx: ts.JsxEmit.React },
    });
    text = JSON.parse(/b: (".*")/.exec(outputText)?.[1] ?? `"${entity}"`) as string;
    decoded.set(entity, text);
  }
  return text;
}

/**
 * roblox-ts copies the spelling of a string into Luau, so it must mean the same in both languages:
 * `\xNN` does below 128, `\u{N}` does always, and `\uNNNN` and a mix of quotes do not.
 */
function stringOf(text: string): TS.Expression {
  const spelling = text.replace(/[^ -~]|["\\]/gu, (character) => {
    return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
  if (spelling === text) return ts.factory.createStringLiteral(text);
  // The printer would respell a string literal, and prints a name as it is.
  return ts.factory.createIdentifier(`"${spelling}"`);
}

/** The value of `name="text"`, in which a backslash is only a backslash. */
export function attributeText(node: TS.StringLiteral): TS.Expression {
  return stringOf(node.text.replaceAll("\r\n", "\n").replace(ENTITY, decode));
}

/** Text between tags, its lines joined by single spaces. Nothing if it is only layout. */
export function childText(node: TS.JsxText): TS.Expression | undefined {
  const text = node.text
    .split(/[ \t]*[\r\n][ \t\r\n]*/)
    .filter(Boolean)
    .join(" ");
  return text === "" ? undefined : stringOf(text.replace(ENTITY, decode));
}
