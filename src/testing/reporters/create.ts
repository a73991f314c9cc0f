import { sourceFiles } from "../../project/source-files";
import type { InstanceNode } from "../../project/tree";
import { type Output, stderr, stdout } from "../../support/output";
import { outputWriter } from "../../support/output-file";
import { testError } from "../errors";
import type { Jest } from "../jest/jest";
import type { ReporterChoice, RunSettings } from "../settings";
import { customReporter } from "./custom";
import { githubActionsReporter } from "./github-actions";
import { jsonReporter } from "./json";
import { junitReporter } from "./junit";
import type { Reporter } from "./reporter";
import { TerminalReporter } from "./terminal";

const REPORT = /"numTotalTests"|<testsuites/;

function defaultChoices(): ReporterChoice[] {
  const names = process.env.GITHUB_ACTIONS === "true" ? ["default", "github-actions"] : ["default"];
  return names.map((name) => [name, {}]);
}

function isJsonWanted({ json, reporters = [] }: RunSettings): boolean {
  return json === true || reporters.some(([name]) => name === "json");
}

/** When stdout carries JSON, it carries nothing else. */
export function outputForPeople(settings: RunSettings): Output {
  return isJsonWanted(settings) && settings.outputFile === undefined ? stderr : stdout;
}

export function createReporters(settings: RunSettings, jest: Jest, game: InstanceNode): Reporter[] {
  const choices = settings.reporters ?? defaultChoices();
  const wantsJson = isJsonWanted(settings);
  const { outputFile } = settings;
  const forPeople = outputForPeople(settings);
  const fileWriter = (file: string): ((text: string) => void) =>
    outputWriter(file, { sources: () => sourceFiles(game), earlier: REPORT });

  const junit = (options: Record<string, unknown>): Reporter => {
    const configured =
      options.outputFile ??
      `${options.outputDirectory ?? "."}/${options.outputName ?? "junit.xml"}`;
    return junitReporter(fileWriter((wantsJson ? undefined : outputFile) ?? String(configured)));
  };
  const builtIn: Record<string, (options: Record<string, unknown>) => Reporter> = {
    default: () => new TerminalReporter(forPeople, settings),
    summary: () => new TerminalReporter(forPeople, { ...settings, isSummaryOnly: true }),
    "github-actions": () => githubActionsReporter(forPeople.write),
    junit,
    "jest-junit": junit,
  };

  const reporters = choices.flatMap(([name, options]) => {
    if (typeof name === "number") return customReporter(jest, name, options, forPeople);
    if (name === "json") return [];
    const create = Object.hasOwn(builtIn, name) ? builtIn[name] : undefined;
    if (!create) throw testError("unknown-reporter", name, [...Object.keys(builtIn), "json"]);
    return create(options);
  });
  if (wantsJson)
    reporters.push(jsonReporter(outputFile === undefined ? stdout.write : fileWriter(outputFile)));
  return reporters;
}
