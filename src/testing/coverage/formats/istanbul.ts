import { createCoverageMap, type FileCoverageData, type Range } from "istanbul-lib-coverage";
import { type Context, createContext } from "istanbul-lib-report";
import { create } from "istanbul-reports";
import type { Output } from "../../../support/output";
import { inert } from "../../../support/terminal-text";
import type { Counter, FileCounts } from "../file-counts";
import type { CoverageSettings, ReporterName } from "../options";
import { escapingXml } from "./escaping";

/** Past the end of any line: Luau's counters know no columns. */
const LINE_END = 10_000;

function range(line: number): Range {
  return { start: { line, column: 0 }, end: { line, column: LINE_END } };
}

function toIstanbul(
  path: string,
  { statements, functions, decisions }: FileCounts,
): FileCoverageData {
  const indexed = <T>(values: T[]): Record<string, T> => Object.fromEntries(values.entries());
  const hitsOf = (counters: Counter[]): Record<string, number> =>
    indexed(counters.map(({ hits }) => hits));
  const branches = decisions.map(({ kind, line, hits }) => ({
    type: kind === "if" ? kind : "binary-expr",
    line,
    loc: range(line),
    locations: hits.map(() => range(line)),
  }));
  return {
    path,
    statementMap: indexed(statements.map(({ line }) => range(line))),
    s: hitsOf(statements),
    fnMap: indexed(
      functions.map(({ name, line }) => ({ name, line, decl: range(line), loc: range(line) })),
    ),
    f: hitsOf(functions),
    branchMap: indexed(branches),
    b: indexed(decisions.map(({ hits }) => hits)),
  };
}

/** Sends a report for the console to `out`, since istanbul knows only standard output. */
function printingTo(out: Output, context: Context): Context {
  const console = {
    println: (line: string) => out.write(inert(`${line}\n`)),
    colorize: (text: string) => text,
    close: () => {},
  };
  return Object.create(context, { writer: { value: { writeFile: () => console } } }) as Context;
}

export function writeWithIstanbul(
  [reporter, options]: [ReporterName, object],
  files: FileCounts[],
  settings: CoverageSettings,
  out: Output,
): void {
  const coverageMap = createCoverageMap();
  // Only a summary may name the source where its lines are the compiled ones.
  for (const counts of files)
    coverageMap.addFileCoverage(
      toIstanbul(reporter === "json-summary" ? counts.file : counts.linesOf, counts),
    );
  const context = createContext({ dir: settings.directory, coverageMap });
  const isPrinted = reporter === "text-summary" && !("file" in options);
  const report = create(reporter, { projectRoot: settings.root, ...options });
  report.execute(
    isPrinted ? printingTo(out, context) : escapingXml(context, reporter === "cobertura"),
  );
}
