// The default reports are our own. For 5,000 files istanbul's took four times as long as the tests.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { Output } from "../../support/output";
import { inert } from "../../support/terminal-text";
import { AS_UTF8 } from "../../support/text";
import type { FileCounts } from "./file-counts";
import { lcov } from "./formats/lcov";
import { pages } from "./formats/pages";
import { table } from "./formats/table";
import type { CoverageSettings, ReporterName } from "./options";
import { type ReportOptions, summarise } from "./summary";

/** Most pages stay the same from run to run, and reading one costs far less than replacing it. */
function writerInto(directory: string): (name: string, text: string | Buffer) => void {
  const folders = new Map<string, { path: string; present: Set<string> }>();
  return (name, text) => {
    const [inner, base] = [dirname(name), basename(name)];
    let folder = folders.get(inner);
    if (!folder) {
      const path = join(directory, inner);
      mkdirSync(path, { recursive: true });
      folders.set(inner, (folder = { path, present: new Set(readdirSync(path)) }));
    }
    const file = folder.path + sep + base;
    const mayBeSame = typeof text === "string" && folder.present.has(base);
    if (!mayBeSame || readFileSync(file, AS_UTF8) !== text) writeFileSync(file, text);
  };
}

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
  const write = writerInto(settings.directory);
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
