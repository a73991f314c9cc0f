import { displayPath } from "../../support/paths";
import { inert, oneLine } from "../../support/terminal-text";
import type { Failure } from "../../world/failure";
import { plainFailure } from "./json";
import type { Reporter } from "./reporter";

function escapeData(text: string): string {
  return inert(text).replace(/[%\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return inert(oneLine(text)).replace(/[%:,]/g, encodeURIComponent);
}

function annotation(specFile: string, titles: string[], failure: Failure): string {
  const frame = failure.frames.find((each) => each.readSource);
  const file = displayPath(frame?.file ?? specFile, process.env.GITHUB_WORKSPACE ?? process.cwd());
  const properties = [
    `file=${escapeProperty(file)}`,
    frame && `line=${frame.line}`,
    `title=${escapeProperty([displayPath(specFile), ...titles].join(" > "))}`,
  ];
  return `::error ${properties.filter(Boolean).join(",")}::${escapeData(plainFailure(failure))}\n`;
}

/** Marks each failure at its line in a pull request. */
export function githubActionsReporter(write: (text: string) => void): Reporter {
  return {
    onRunEnd({ files }) {
      for (const { file, failures, cases } of files) {
        for (const each of [{ titles: [], failures }, ...cases]) {
          for (const failure of each.failures) write(annotation(file, each.titles, failure));
        }
      }
    },
  };
}
