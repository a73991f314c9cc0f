export interface Token {
  /** `word` is a name, a keyword or a number. The text parts of an interpolation are `template`. */
  kind: "word" | "string" | "template" | "symbol";
  text: string;
  start: number;
  end: number;
  line: number;
}

export class LuauSyntaxError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const LONG_OPENING = /(?:--)?\[(=*)\[/y;
const LINE_COMMENT = /--[^\n]*/y;
const ESCAPE = /\\(?:z[ \t\r\n\v\f]*|u\{\w*\}|\r\n|[^])/y;

const NEWLINE = 10;
const SPACE = 32;
/** By character code. Most of a script is words and spaces, where a pattern would be slow to start. */
const IS_IN_WORD = Array.from({ length: 128 }, (_, code) => /\w/.test(String.fromCharCode(code)));

function matchAt(pattern: RegExp, source: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

function endOfWord(source: string, from: number): number {
  let end = from;
  while (end < source.length && IS_IN_WORD[source.charCodeAt(end)] === true) end++;
  return end;
}

/** Just past the first unescaped character of `closers`. Nothing if the line ends first. */
function endOfQuoted(source: string, from: number, closers: string): number | undefined {
  let position = from;
  while (position < source.length && source[position] !== "\n") {
    if (closers.includes(source.charAt(position))) return position + 1;
    position +=
      source[position] === "\\" ? (matchAt(ESCAPE, source, position)?.[0].length ?? 1) : 1;
  }
  return undefined;
}

/**
 * Splits Luau into tokens, without its comments. Operators come one character at a time.
 * The token that covers `limit` is the last.
 */
export function tokenize(source: string, limit = source.length - 1): Token[] {
  const tokens: Token[] = [];
  /** For each open brace, whether it is that of an interpolation. */
  const braces: boolean[] = [];

  /** For what is neither a space nor a word. */
  function scan(start: number): [Token["kind"] | undefined, number | undefined] {
    const first = source.charAt(start);
    const long = first === "[" || first === "-" ? matchAt(LONG_OPENING, source, start) : null;
    if (long) {
      const closing = `]${long[1]}]`;
      const at = source.indexOf(closing, start + long[0].length);
      return [first === "[" ? "string" : undefined, at < 0 ? undefined : at + closing.length];
    }
    const comment = first === "-" ? matchAt(LINE_COMMENT, source, start) : null;
    if (comment) return [undefined, start + comment[0].length];
    if (first === '"' || first === "'") return ["string", endOfQuoted(source, start + 1, first)];
    if (first === "`" || (first === "}" && braces.pop())) {
      const end = endOfQuoted(source, start + 1, "`{");
      if (end !== undefined && source[end - 1] === "{") braces.push(true);
      return ["template", end];
    }
    if (first === "{") braces.push(false);
    return ["symbol", start + 1];
  }

  for (let start = 0, line = 1; start <= limit;) {
    const code = source.charCodeAt(start);
    if (code <= SPACE) {
      if (code === NEWLINE) line++;
      start++;
      continue;
    }
    const wordEnd = endOfWord(source, start);
    if (wordEnd > start) {
      tokens.push({ kind: "word", text: source.slice(start, wordEnd), start, end: wordEnd, line });
      start = wordEnd;
      continue;
    }
    const [kind, end] = scan(start);
    if (end === undefined)
      throw new LuauSyntaxError(line, `This ${kind ? "string" : "comment"} never ends`);
    const text = source.slice(start, end);
    if (kind) tokens.push({ kind, text, start, end, line });
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
    start = end;
  }
  return tokens;
}
