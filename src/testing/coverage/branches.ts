// Luau counts lines, and a line may hold many branches. So each branch calls an empty function of
// its own, which Luau counts like any other. No line moves, and no value changes.
import { LuauSyntaxError, type Token, tokenize } from "../../support/tokens";
import { sourceLinesOf } from "../../world/typescript-sources";

const PROBES = "studlessBranches";

/** An `if` has two branches. An `and` or `or` has one: its right side. */
export interface Decision {
  kind: "if" | "operand";
  /** In the file that people edit, where that is known. */
  line: number;
}

export interface Instrumented {
  /** As it was before. */
  text: string;
  luau: string;
  /** Their probes are the script's first functions, in this order. */
  decisions: Decision[];
  /** Set if making the probes is the only statement on its line. */
  addedLine: number | undefined;
}

interface Keyword {
  token: Token;
  /** The `then` of an `if` or `elseif`. */
  closer: Token | undefined;
  /** Where a call could not stand, or could not see the probes. */
  isExempt: boolean;
}

function findKeywords(luau: string, tokens: Token[]): Keyword[] {
  const keywords: Keyword[] = [];
  const open: Keyword[] = [];
  let isInTypeFunction = false;
  tokens.forEach((token, index) => {
    if (token.kind !== "word") return;
    const { text } = token;
    const next = tokens[index + 1]?.text;
    if (text === "type" && next === "function") isInTypeFunction = true;
    else if (text === "end" && luau[token.start - 1] === "\n") isInTypeFunction = false;
    else if (text === "then" && open.length > 0) (open.pop() as Keyword).closer = token;
    else if (text === "and" || text === "or")
      keywords.push({ token, closer: undefined, isExempt: isInTypeFunction });
    else if (text === "if" || text === "elseif") {
      const keyword = { token, closer: undefined, isExempt: isInTypeFunction || next === "local" };
      keywords.push(keyword);
      open.push(keyword);
    }
  });
  return open.length === 0 ? keywords : [];
}

function tokensOf(luau: string): Token[] {
  try {
    return tokenize(luau);
  } catch (error) {
    // Loading the script will say what is wrong with it.
    if (error instanceof LuauSyntaxError) return [];
    throw error;
  }
}

export function instrument(file: string, luau: string): Instrumented {
  const tokens = tokensOf(luau);
  const keywords = findKeywords(luau, tokens);
  const source = sourceLinesOf(file);
  const written = source?.decisions?.length === keywords.length ? source.decisions : undefined;
  const decisions: Decision[] = [];
  const insertions: { offset: number; text: string }[] = [];
  const insert = (offset: number, text: string): void => void insertions.push({ offset, text });
  let count = 0;
  const probe = (): string => `${PROBES}[${++count}]()`;
  keywords.forEach(({ token, closer, isExempt }, index) => {
    const noted = written?.[index];
    const ownLine = (source ? source.lineOf(token.line) : token.line) ?? 0;
    const line = noted === undefined ? ownLine : Math.abs(noted);
    if (isExempt || line <= 0) return;
    const kind = closer && (noted ?? 0) >= 0 ? "if" : "operand";
    decisions.push({ kind, line });
    if (closer) {
      insert(token.end, "(");
      insert(closer.start, `) and not ${probe()} ${kind === "if" ? `or ${probe()} ` : ""}`);
    } else insert(token.end, token.text === "or" ? ` ${probe()} or ` : ` not ${probe()} and `);
  });
  const [first] = tokens;
  if (!first || count === 0) return { text: luau, luau, decisions, addedLine: undefined };

  insert(first.start, `local ${PROBES} = {${"function() return end,".repeat(count)}}; `);
  insertions.sort((a, b) => a.offset - b.offset);
  const pieces: string[] = [];
  let copied = 0;
  for (const { offset, text } of insertions) {
    pieces.push(luau.slice(copied, offset), text);
    copied = offset;
  }
  pieces.push(luau.slice(copied));
  const addedLine = /^(?:type|export)$/.test(first.text) ? first.line : undefined;
  return { text: luau, luau: pieces.join(""), decisions, addedLine };
}
