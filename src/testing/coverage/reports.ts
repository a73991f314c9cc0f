// The default reports are our own. For 5,000 files istanbul's took four times as long as the tests.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Output } from "../../support/output";
import { inert } from "../../support/terminal-text";
import type { FileCounts } from "./file-counts";
import { lcov } from "./formats/lcov";
import { pages } from "./formats/pages";
import { table } from "./formats/table";
import type { CoverageSettings, ReporterName } from "./options";
import { type ReportOptions, summarise } from "./summary";

export async function writeReports(
  files: FileCounts[],
  textOf: (file: string) => string,
  settings: CoverageSettings,
  out: Output,
): Promise<void> {
  const reporters = settings.reporters.flatMap(
    ([name, options]): [ReporterName, ReportOptions][] => {
      if (name !== "lcov") return name === "none" ? [] : [[name, options]];
      return [
        ["lcovonly", options],
        ["html", { subdir: "lcov-report" }],
      ];
    },
  );
  const folders = new Set<string>();
  const write = (name: string, text: string): void => {
    const file = join(settings.directory, name);
    // Most pages stay the same from run to run, and reading one costs far less than replacing it.
    if (existsSync(file) && readFileSync(file, "utf8") === text) return;
    if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(file));
    writeFileSync(file, text);
  };

  const summary = summarise(files);
  for (const [reporter, options] of reporters) {
    if (reporter === "lcovonly")
      write(options.file ?? "lcov.info", lcov(files, options.projectRoot ?? settings.root));
    else if (reporter === "html") {
      for (const [name, text] of pages(summary, options, textOf))
        write(`${options.subdir ?? "."}/${name}`, text);
    } else if (reporter !== "text") {
      const { writeWithIstanbul } = await import("./formats/istanbul");
      writeWithIstanbul([reporter, options], files, settings, out);
    } else if (options.file) write(options.file, table(summary, options));
    else
      out.write(
        inert(table(summary, { maxCols: Math.max(out.columns, 80), ...options }, out.style)),
      );
  }
}
