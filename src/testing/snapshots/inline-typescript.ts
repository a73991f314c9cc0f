// Finds the calls of inline matchers in TypeScript, with the project's own parser.
import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { Origin } from "../../world/typescript-sources";
import type { Bytes } from "./bytes";
import { type InlineCall, MATCHERS } from "./inline-calls";
import { fitsLongString } from "./literals";

function parserFor({ config }: Origin): typeof TypeScript {
  const compiler = createRequire(config.file).resolve("roblox-ts/package.json");
  return createRequire(compiler)("typescript") as typeof TypeScript;
}

export function findTypeScriptCalls(origin: Origin, source: Bytes): InlineCall[] {
  const ts = parserFor(origin);
  // Bytes past ASCII would not all parse, and as letters they keep every offset.
  const text = source.replace(/[\x80-\xff]/g, "x");
  const file = ts.createSourceFile(origin.file, text, ts.ScriptTarget.Latest, true);
  const calls: InlineCall[] = [];
  const visit = (node: TypeScript.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
    const { name } = node.expression;
    if (!MATCHERS.has(name.text)) return;
    const { line, character } = file.getLineAndCharacterOfPosition(name.getStart());
    const last = node.arguments.at(-1);
    const hasSnapshot = last !== undefined && ts.isStringLiteralLike(last);
    const end = last?.end ?? node.arguments.end;
    calls.push({
      matcherName: name.text,
      line: line + 1,
      hasSnapshot,
      followsBranch: false,
      start: hasSnapshot ? last.getStart() : end,
      end,
      separator: last && !hasSnapshot ? ", " : "",
      indentation: /^[ \t]*/.exec(text.slice(name.getStart() - character))?.[0] ?? "",
    });
  };
  visit(file);
  return calls;
}

/** A template, in the escapes that TypeScript and Luau read alike. */
export function templateLiteral(snapshot: Bytes, indentation: string, step: string): Bytes {
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const escaped = snapshot.replace(/[\\`]|\$(?=\{)/g, "\\$&");
  if (!fitsLongString(snapshot)) return `\`${escaped.replace(/[^ -~]/g, hex)}\``;
  // The first line is what tells the block's indentation.
  if (!snapshot.includes("\n") || /^[ \t\n]/.test(snapshot))
    return `\`${escaped.replaceAll("\n", "\\n")}\``;
  const lines = escaped.split("\n").map((line) => line && indentation + step + line);
  return `\`\n${lines.join("\n")}\n${indentation}\``;
}
