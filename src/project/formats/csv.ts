import { type Context, newNode, warn } from "../context";
import { projectError } from "../errors";
import { loadParser } from "../lazy";
import { readDataText } from "../limits";
import { compareNames } from "../order";
import type { InstanceNode } from "../tree";

/** Spreadsheets choose among these by the user's region. */
const DELIMITERS = [",", ";", "\t", "|"];
const COLUMNS = ["Key", "Source", "Context", "Example"];

interface Row {
  cells: string[];
  line: number;
}

function columnName(header: string): string {
  const name = header.trim();
  return COLUMNS.find((column) => column.toLowerCase() === name.toLowerCase()) ?? name;
}

/** The first line that names Key or Source, since a title or Excel's `sep=;` may stand above it. */
function findHeader(
  text: string,
): { line: number; delimiter: string; isSpaced: boolean } | undefined {
  for (const [index, line] of text.split("\n", 20).entries()) {
    const delimiter = DELIMITERS.find((each) =>
      line.split(each).some((cell) => /^\s*"?\s*(?:key|source)\s*"?\s*$/i.test(cell)),
    );
    if (delimiter) return { line: index + 1, delimiter, isSpaced: line.includes(`${delimiter} `) };
  }
  return undefined;
}

/** The header, then the rows below it. */
function parseRows(file: string): Row[] {
  const text = readDataText(file, "CSV").replaceAll("\r", "\n");
  if (text.trim() === "") return [];
  const header = findHeader(text);
  if (!header) throw projectError("no-key-column", file);
  const { parse, CsvError } = loadParser("csv-parse/sync");
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter: header.delimiter,
      from_line: header.line,
      ltrim: header.isSpaced,
      relax_quotes: true,
      relax_column_count: true,
      on_record: (cells: string[], { lines }) => void rows.push({ cells, line: lines }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw projectError("bad-syntax", { file, line: Number(error.lines) }, "CSV", error.message);
  }
  return rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== ""));
}

function toEntry(context: Context, file: string, headers: string[], row: Row): object[] {
  const position = { file, line: row.line };
  if (row.cells.slice(headers.length).some(Boolean))
    throw projectError("cell-without-column", position);
  if (row.cells.length === 1 && headers.length > 1) throw projectError("lone-cell", position);
  const cells = headers
    .map((header, column) => [header, row.cells[column]] as const)
    .filter(([header, cell]) => header && cell)
    .sort(([a], [b]) => compareNames(a, b));
  const { Key, Context, Example, Source, ...values } = Object.fromEntries(cells);
  if (Key || Source)
    return [{ key: Key, context: Context, example: Example, source: Source, values }];
  if (Object.keys(values).length > 0) warn(context, projectError("row-without-key", position));
  return [];
}

export function readLocalizationTable(context: Context, file: string, name: string): InstanceNode {
  const [header, ...rows] = parseRows(file);
  const headers = header?.cells.map(columnName) ?? [];
  const repeated = headers.find((each, column) => each && headers.indexOf(each) < column);
  if (repeated) throw projectError("repeated-column", { file, line: header?.line }, repeated);
  const contents = JSON.stringify(rows.flatMap((row) => toEntry(context, file, headers, row)));
  return {
    ...newNode(name, "LocalizationTable", [file]),
    properties: { Contents: { String: contents } },
  };
}
