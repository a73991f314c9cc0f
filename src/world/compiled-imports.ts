// What Jest does to JavaScript's imports, done to the Luau that roblox-ts wrote. It happens as a
// script loads, so the output on disk stays the compiler's own.
import { type Token, tokenize } from "../support/tokens";

/** The name of the functions that `withRebindableImports` adds, which coverage leaves out. */
export const REBIND = "studlessRebind";

const IMPORT = /^local (\w+) = TS\.import\(.*\)(\.\w+)?$/;
const MEMBER = /^local (\w+) = (\w+)\.\w+$/;
const JEST_IMPORT = /"(?:jest|jest-globals)"[,)]/;
const HOISTED_CALL = /^(?:\w+\.)?jest\.(?:mock|unmock|enableAutomock|disableAutomock)\(/;
const NAMED_MODULE =
  /(\bjest\.(?:mock|doMock|unmock|dontMock|setMock|requireActual|requireMock|createMockFromModule)\()("[^"\\\n]*")/g;

/** Lets `jest.spyOn(module, "buy")` reach the `local buy` of each script that imported it. */
export function withRebindableImports(luau: string): string {
  let module: string | undefined;
  const lines = luau.split("\n").map((line) => {
    const [, name, member] = IMPORT.exec(line) ?? [];
    const [, taken, from] = MEMBER.exec(line) ?? [];
    if (name !== undefined) module = member === undefined ? name : undefined;
    const bound = member !== undefined ? name : from !== undefined && from === module && taken;
    if (!bound) return line;
    const setter = `local function ${REBIND}(...) ${bound} = ... end`;
    return `${line} if TS.onImport then ${setter} TS.onImport(${bound}, ${REBIND}) end`;
  });
  return lines.join("\n");
}

/** `respell` gives the Luau for a path as `import` takes it, if it leads to a module. */
export function withImportPaths(
  luau: string,
  respell: (path: string) => string | undefined,
): string {
  return luau.replace(
    NAMED_MODULE,
    (_, call: string, quoted: string) => call + (respell(quoted.slice(1, -1)) ?? quoted),
  );
}

interface Statement {
  /** Indices of lines. */
  lines: number[];
  tokens: Token[];
}

/** The compiler indents all but the first and last lines of a statement, and the text of strings. */
function topStatements(luau: string, lineCount: number): Statement[] {
  const statements: Statement[] = [{ lines: [], tokens: [] }];
  const starts = new Map<number, Statement>();
  for (const token of tokenize(luau)) {
    const isFirst = token.start === 0 || luau[token.start - 1] === "\n";
    if (isFirst && token.kind === "word" && !/^(?:end|else|elseif|until)$/.test(token.text)) {
      statements.push({ lines: [], tokens: [] });
      starts.set(token.line - 1, statements.at(-1) as Statement);
    }
    statements.at(-1)?.tokens.push(token);
  }
  for (let index = 0, owner = statements[0]; index < lineCount; index++)
    (owner = starts.get(index) ?? owner)?.lines.push(index);
  return statements;
}

export interface Hoisted {
  luau: string;
  /** By line of the new text, from the first: the line that it was. */
  lines: number[];
}

/** Moves the top level's calls of `jest.mock` and its like above every import but Jest's own. */
export function hoistMocks(luau: string): Hoisted | undefined {
  if (!new RegExp(HOISTED_CALL, "m").test(luau)) return undefined;
  const lines = luau.split("\n");
  const [comments, ...statements] = topStatements(luau, lines.length) as [
    Statement,
    ...Statement[],
  ];
  const headOf = (statement: Statement): string => lines[statement.lines[0] ?? 0] ?? "";
  let jestModule: string | undefined;
  const isFirst = (statement: Statement): boolean => {
    const [, name, value = ""] = /^local (\w+) = (.*)/.exec(headOf(statement)) ?? [];
    if (headOf(statement).includes("local TS = ") || value.startsWith(`${jestModule}.`))
      return true;
    const isJest = value.startsWith("TS.import(") && JEST_IMPORT.test(value);
    if (isJest) jestModule = name;
    return isJest;
  };
  const first = statements.filter(isFirst);
  const calls = statements.filter((each) => HOISTED_CALL.test(headOf(each)));
  const rest = statements.filter((each) => !first.includes(each) && !calls.includes(each));

  // A factory must still see the locals that stood above it, once they have their values.
  const used = new Set(calls.flatMap(({ tokens }) => tokens.map(({ text }) => text)));
  const declared: string[] = [];
  for (const statement of rest) {
    const head = headOf(statement);
    const [, names = "", next] = /^local (?:function )?(\w+(?:, \w+)*)(.?)/.exec(head) ?? [];
    if (!names.split(", ").some((name) => used.has(name))) continue;
    declared.push(names);
    lines[statement.lines[0] ?? 0] = next === "" ? "" : head.slice("local ".length);
  }
  const top = calls[0]?.lines[0];
  if (declared.length > 0 && top !== undefined)
    lines[top] = `local ${declared.join(", ")}; ${lines[top]}`;

  const order = [comments, ...first, ...calls, ...rest].flatMap((statement) => statement.lines);
  return {
    luau: order.map((index) => lines[index]).join("\n"),
    lines: order.map((index) => index + 1),
  };
}
