import type { FileCoverageData, Range } from "istanbul-lib-coverage";
import type { Context } from "istanbul-lib-report";
import type { Output } from "../../support/output";
import { inert } from "../../support/terminal-text";
import { readText } from "../../support/text";
import type { Counter, FileCounts } from "./counts";
import { escapeHtmlReport, escapingXml } from "./escaping";
import type { CoverageSettings, ReporterName } from "./options";

const COMPILED = " (compiled)";

/** Past the end of any line: Luau's counters know no columns. */
const LINE_END = 10_000;

/** Says what a report calls a file. None may put compiled lines under the source's bare name. */
function nameIn(reporter: ReporterName, { file, linesOf }: FileCounts): string {
  if (file === linesOf || reporter === "json-summary") return file;
  return reporter === "text" || reporter === "html" ? file + COMPILED : linesOf;
}

function toIstanbul(path: string, { statements, functions }: FileCounts): FileCoverageData {
  const range = (line: number): Range => ({
    start: { line, column: 0 },
    end: { line, column: LINE_END },
  });
  const indexed = <T>(values: T[]): Record<string, T> => Object.fromEntries(values.entries());
  const hitsOf = (counters: Counter[]): Record<string, number> =>
    indexed(counters.map(({ hits }) => hits));
  // LCOV tells functions apart by name alone.
  const names = new Set<string>();
  const declarations = functions.map(({ name, line }) => {
    const unique = names.has(name) ? `${name}_${names.size}` : name;
    names.add(unique);
    return { name: unique, line, decl: range(line), loc: range(line) };
  });
  return {
    path,
    statementMap: indexed(statements.map(({ line }) => range(line))),
    s: hitsOf(statements),
    fnMap: indexed(declarations),
    f: hitsOf(functions),
    branchMap: {},
    b: {},
  };
}

/** Istanbul would claim that 100% of no branches are covered. */
function withoutBranches(line: string): string {
  if (/^\S*Branches +:/.test(line)) return "";
  const cells = line.split("|");
  return `${(cells.length > 4 ? cells.toSpliced(-4, 1) : cells).join("|").trimEnd()}\n`;
}

/** Sends a report for the console to `out`, since istanbul knows only standard output. */
function printingTo(out: Output, context: Context): Context {
  const { red, yellow, green } = out.style;
  const paints: Record<string, typeof red> = { low: red, medium: yellow, high: green };
  let text = "";
  const console = {
    println: (line: string) => void (text += withoutBranches(line)),
    colorize: (cell: string, level: string) => paints[level]?.(cell) ?? cell,
    close: () => out.write(inert(text)),
  };
  return Object.create(context, { writer: { value: { writeFile: () => console } } }) as Context;
}

export async function writeReports(
  files: FileCounts[],
  settings: CoverageSettings,
  out: Output,
): Promise<void> {
  const reporters = settings.reporters.flatMap(([name, options]): [ReporterName, object][] => {
    if (name !== "lcov") return name === "none" ? [] : [[name, options]];
    return [
      ["lcovonly", options],
      ["html", { subdir: "lcov-report" }],
    ];
  });
  if (reporters.length === 0) return;
  const { createCoverageMap } = await import("istanbul-lib-coverage");
  const { createContext } = await import("istanbul-lib-report");
  const { create } = await import("istanbul-reports");

  for (const [reporter, options] of reporters) {
    const byName = new Map(files.map((counts) => [nameIn(reporter, counts), counts]));
    const coverageMap = createCoverageMap();
    for (const [name, counts] of byName) coverageMap.addFileCoverage(toIstanbul(name, counts));
    const context = createContext({
      dir: settings.directory,
      coverageMap,
      sourceFinder: (name) => readText(byName.get(name)?.linesOf ?? name),
    });
    const isPrinted = reporter.startsWith("text") && !("file" in options);
    // The width allows for the column of branches, which is cut.
    const defaults = { projectRoot: settings.root, maxCols: Math.max(out.columns, 80) + 10 };
    const report = create(reporter, { ...defaults, ...options });
    if (reporter === "html") escapeHtmlReport(report);
    report.execute(
      isPrinted ? printingTo(out, context) : escapingXml(context, reporter === "cobertura"),
    );
  }
}
