import { displayPath } from "../../support/paths";
import type { Failure } from "../../world/failure";
import {
  type CapturedOutput,
  type CaseResult,
  type FileResult,
  type RunResult,
  tallyCases,
} from "../results";
import { plainFailure } from "./json";
import type { Reporter } from "./reporter";
import { escapeAttribute, escapeContent } from "./xml";

/** `children` is XML already. */
function element(name: string, attributes: Record<string, string | number>, children = ""): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`,
  );
  return `<${name}${pairs.join("")}${children ? `>${children}</${name}>` : "/>"}\n`;
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

function problems(name: "failure" | "error", failures: Failure[]): string {
  const [message = ""] = failures[0]?.message.split("\n") ?? [];
  const text = failures.map(plainFailure).join("\n\n");
  return failures.length > 0 ? element(name, { message }, escapeContent(text)) : "";
}

function systemOut(output: CapturedOutput[]): string {
  return output.length > 0
    ? element("system-out", {}, escapeContent(output.map(({ text }) => text).join("\n")))
    : "";
}

function testCase(
  file: string,
  { titles, status, duration, failures, output }: CaseResult,
): string {
  const skipped = status === "skipped" || status === "todo" ? element("skipped", {}) : "";
  const attributes = { classname: file, name: titles.join(" > "), file, time: seconds(duration) };
  return element(
    "testcase",
    attributes,
    problems("failure", failures) + skipped + systemOut(output),
  );
}

function totals(files: FileResult[]): Record<string, number> {
  const { total, failed, skipped, todo } = tallyCases(files);
  const errors = files.filter(({ failures }) => failures.length > 0).length;
  return { tests: total + errors, failures: failed, errors, skipped: skipped + todo };
}

function testSuite(result: FileResult): string {
  const name = displayPath(result.file);
  const cases = result.cases.map((each) => testCase(name, each));
  // A file that failed outside its tests needs a case too, or no tool would show it.
  if (result.failures.length > 0)
    cases.push(element("testcase", { classname: name, name }, problems("error", result.failures)));
  const times = {
    timestamp: new Date(result.startTime).toISOString(),
    time: seconds(result.endTime - result.startTime),
  };
  return element(
    "testsuite",
    { name, ...totals([result]), ...times },
    `\n${cases.join("")}${systemOut(result.output)}`,
  );
}

function report({ files, startTime, endTime }: RunResult): string {
  const attributes = { name: "studless", ...totals(files), time: seconds(endTime - startTime) };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", attributes, `\n${files.map(testSuite).join("")}`)}`;
}

export function junitReporter(write: (text: string) => void): Reporter {
  return { onRunEnd: (run) => write(report(run)) };
}
