import { prettyFormat } from "../../../shared/format/pretty-format";
import { type Args, pack } from "../../../shared/varargs";
import { hasPlaceholders, namedTitle, positionalTitle } from "./titles";

export interface Row {
  title: string;
  args: Args;
}

/** JestEach's `NIL`, which stands for nil in a row, is a symbol of this name. */
function isNilPlaceholder(value: unknown): boolean {
  return typeIs(value, "userdata") && tostring(value) === "Symbol($$nil)";
}

function isArray(value: unknown): value is unknown[] {
  if (!typeIs(value, "table")) return false;
  for (const [key] of pairs(value)) if (!typeIs(key, "number")) return false;
  return true;
}

function argumentsOf(row: unknown[]): Args {
  const count = (table as unknown as { maxn: (list: object) => number }).maxn(row);
  const args = table.clone(row) as unknown[] & { n: number };
  for (const index of $range(0, count - 1))
    if (isNilPlaceholder(row[index])) args[index] = undefined;
  args.n = count;
  return args;
}

function namedRows(title: string, rows: object[]): Row[] {
  return rows.map((row, index) => ({ title: namedTitle(title, row, index + 1), args: pack(row) }));
}

/** `each("a | b", { 1, 2 }, { 3, 4 })` */
function tabulatedRows(title: string, given: Args): Row[] {
  const header = typeIs(given[0], "table") ? (given[0] as unknown[])[0] : given[0];
  if (!typeIs(header, "string")) error("`.each` with several arguments needs headings first", 0);
  const headings = header.gsub("%s", "")[0].split("|");
  const rows: object[] = [];
  for (const position of $range(1, given.n - 1)) {
    const cells = given[position];
    if (!isArray(cells) || argumentsOf(cells).n !== headings.size()) {
      error(`Row ${position} must have one value for each heading of: ${headings.join(" | ")}`, 0);
    }
    const values = argumentsOf(cells);
    const row: Record<string, unknown> = {};
    headings.forEach((heading, column) => (row[heading] = values[column]));
    rows.push(row);
  }
  return namedRows(title, rows);
}

/** The rows that the arguments of `.each` describe. Throws if they describe none. */
export function rowsOf(title: string, given: Args): Row[] {
  if (given.n > 1) return tabulatedRows(title, given);
  const rows = given[0] as defined[];
  if (!isArray(given[0])) {
    const shown = prettyFormat(rows, { maxDepth: 1, min: true });
    error(
      `\`.each\` must be called with an Array or Tagged Template Literal.\n\nInstead was called with: ${shown}`,
      0,
    );
  }
  if (rows.isEmpty()) error("Error: `.each` called with an empty Array of table data.", 0);

  const areArrays = rows.every((row) => isArray(row));
  const areRecords = rows.every((row) => typeIs(row, "table"));
  if (!areArrays && areRecords && !hasPlaceholders(title))
    return namedRows(title, rows as object[]);
  return rows.map((row, index) => {
    const args = argumentsOf(areArrays ? (row as unknown[]) : [row]);
    return { title: positionalTitle(title, args, args.n, index + 1), args };
  });
}
