// Finds the calls of inline matchers in Luau source, and writes snapshots into them.
import type { Bytes } from "./bytes";
import { fitsLongString, longString, quotedString } from "./literals";
import { type Token, tokenize } from "../../support/tokens";

export interface InlineCall {
  matcherName: string;
  /** That of the matcher's name, which is the one that Luau reports. */
  line: number;
  hasSnapshot: boolean;
  /** Whether the call before it on its line may run without it, or it without that one. */
  followsBranch: boolean;
  /** What the snapshot replaces: the old one, or nothing after the last argument. */
  start: number;
  end: number;
  separator: string;
  indentation: string;
}

export const MATCHERS = new Set(["toMatchInlineSnapshot", "toThrowErrorMatchingInlineSnapshot"]);
const BRANCHES = new Set(
  "and do else elseif end for function if or repeat then until while".split(" "),
);
const DEPTH_CHANGES: Record<string, number> = { "(": 1, "{": 1, "[": 1, ")": -1, "}": -1, "]": -1 };

/** The tokens between the bracket at `open` and its partner. */
function enclosed(tokens: Token[], open: number): Token[] {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind === "symbol") depth += DEPTH_CHANGES[token.text] ?? 0;
    if (depth === 0) return tokens.slice(open + 1, index);
  }
  return [];
}

function isLiteral({ kind, text }: Token): boolean {
  return kind === "string" || (kind === "template" && /^`[^]*`$/.test(text));
}

type Slot = Pick<InlineCall, "hasSnapshot" | "start" | "end" | "separator">;

function slotAt(tokens: Token[], index: number): Slot | undefined {
  const opening = tokens[index];
  if (!opening) return undefined;
  const replacing = ({ start, end }: Token): Slot => ({
    hasSnapshot: true,
    start,
    end,
    separator: "",
  });
  if (opening.kind === "string") return replacing(opening);
  if (opening.text !== "(") return undefined;
  const [last, previous] = enclosed(tokens, index).reverse();
  if (last && isLiteral(last) && (!previous || previous.text === ",")) return replacing(last);
  const { end } = last ?? opening;
  return { hasSnapshot: false, start: end, end, separator: last ? ", " : "" };
}

export function findInlineCalls(source: Bytes): InlineCall[] {
  const tokens = tokenize(source);
  const lines = source.split("\n");
  const calls: InlineCall[] = [];
  let lastBranch = -1;
  let lastCall = { line: 0, index: -1 };
  tokens.forEach(({ text, line }, index) => {
    if (BRANCHES.has(text)) lastBranch = index;
    const slot = MATCHERS.has(text) && tokens[index - 1]?.text === "." && slotAt(tokens, index + 1);
    if (!slot) return;
    const followsBranch = lastCall.line === line && lastBranch > lastCall.index;
    const indentation = /^[ \t]*/.exec(lines[line - 1] ?? "")?.[0] ?? "";
    calls.push({ ...slot, matcherName: text, line, followsBranch, indentation });
    lastCall = { line, index };
  });
  return calls;
}

/** One step of the file's own indentation. */
export function indentationStep(source: Bytes): string {
  return /^(?:\t| +)(?=\t*[a-zA-Z_])/m.exec(source)?.[0] ?? "\t";
}

/** The argument that `libs/jest/src/snapshot/indentation.ts` reads back as `snapshot`. */
export function inlineLiteral(snapshot: Bytes, indentation: string, step: string): Bytes {
  if (!fitsLongString(snapshot)) return quotedString(snapshot);
  if (!snapshot.includes("\n")) return longString(snapshot, 0);
  // The first line is what tells the block's indentation.
  if (/^[ \t\n]/.test(snapshot)) return quotedString(snapshot);
  const lines = snapshot.split("\n").map((line) => line && indentation + step + line);
  return longString(`\n${lines.join("\n")}\n${indentation}`, 0);
}
