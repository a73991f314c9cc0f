// Where things lie in a valid TOML text. The parser that tells is loaded only for errors and edits.
import type { AST } from "toml-eslint-parser";
import { loadPackage } from "../../support/lazy";

/** Keys from the top of a document. An array's index is written as a key. */
export type KeyPath = readonly string[];

export interface Statement {
  /** The table that it opens, or lies in. */
  table: KeyPath;
  path: KeyPath;
  /** Its first line, from 0, and the one after its last. */
  start: number;
  end: number;
  /** Nothing for a table's header. */
  value?: AST.TOMLContentNode;
}

export function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.every((key, index) => path[index] === key);
}

function statementOf({ key, value, loc }: AST.TOMLKeyValue, table: KeyPath): Statement {
  const keys = key.keys.map((each) => (each.type === "TOMLBare" ? each.name : each.value));
  return { table, path: [...table, ...keys], start: loc.start.line - 1, end: loc.end.line, value };
}

export function statementsOf(text: string): Statement[] {
  const { parseTOML } = loadPackage<typeof import("toml-eslint-parser")>("toml-eslint-parser");
  return parseTOML(text, { tomlVersion: "latest" }).body[0].body.flatMap((node) => {
    if (node.type === "TOMLKeyValue") return statementOf(node, []);
    const [table, { line }] = [node.resolvedKey.map(String), node.loc.start];
    const header = { table, path: table, start: line - 1, end: line };
    return [header, ...node.body.map((pair) => statementOf(pair, table))];
  });
}

/** The line, from 1, of a key, or else of the nearest table around it. */
export function lineOf(text: string, path: KeyPath): number {
  const statements = statementsOf(text);
  for (let depth = path.length; depth > 0; depth--) {
    const found = statements.find((statement) => startsWith(statement.path, path.slice(0, depth)));
    if (found) return found.start + 1;
  }
  return 1;
}

export function withValue(text: string, { range }: AST.TOMLContentNode, value: string): string {
  return text.slice(0, range[0]) + value + text.slice(range[1]);
}

/** Replaces each string for which `replace` gives another, in inline tables too. */
export function withStrings(
  text: string,
  replace: (path: KeyPath, old: string) => string | undefined,
): string {
  const visit = (edited: string, { path, value }: Statement): string => {
    if (value?.type === "TOMLInlineTable")
      return value.body.map((pair) => statementOf(pair, path)).reduceRight(visit, edited);
    const next =
      value?.type === "TOMLValue" && value.kind === "string" && replace(path, value.value);
    return next && next !== value.value ? withValue(edited, value, JSON.stringify(next)) : edited;
  };
  // From the end, so that the positions of the rest hold.
  return statementsOf(text).reduceRight(visit, text);
}
