import { resolve } from "node:path";
import { isObject } from "../../project/json";
import { coverageError } from "./errors";

export const METRICS = ["statements", "branches", "functions", "lines"] as const;

export const REPORTERS = [
  "text",
  "text-summary",
  "lcov",
  "lcovonly",
  "html",
  "json",
  "json-summary",
  "cobertura",
  "clover",
  "none",
] as const;

export type ReporterName = (typeof REPORTERS)[number];

/** A percentage to reach or, if negative, how many may be left uncovered. */
export type Threshold = Partial<Record<(typeof METRICS)[number], number>>;

/** Jest's options, from flags or from a `jest.config`. They are checked when coverage is on. */
export interface CoverageOptions {
  collectCoverage?: boolean | undefined;
  collectCoverageFrom?: string[] | undefined;
  coverageDirectory?: string | undefined;
  coveragePathIgnorePatterns?: string[] | undefined;
  coverageReporters?: (string | [string, object])[] | undefined;
  /** By `global`, a path or a glob. */
  coverageThreshold?: Record<string, Threshold> | undefined;
}

export interface CoverageSettings {
  /** The project's folder, where paths and globs start. */
  root: string;
  globs: string[];
  ignored: RegExp[];
  directory: string;
  reporters: [ReporterName, object][];
  thresholds: [group: string, Threshold][];
}

const DEFAULT_REPORTERS = ["text", "lcov"];

function listOf(option: string, value: unknown): unknown[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value;
  throw coverageError("bad-coverage-option", option, value, "a list");
}

function entriesOf(option: string, value: unknown): [string, unknown][] {
  // An empty Luau table arrives as a list.
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return [];
  if (isObject(value)) return Object.entries(value);
  const example = 'a table such as `{"global": {"lines": 90}}`';
  throw coverageError("bad-coverage-option", option, value, example);
}

function textOf(option: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  throw coverageError("bad-coverage-option", option, value, "text that is not empty");
}

function oneOf<Name extends string>(option: string, name: string, known: readonly Name[]): Name {
  if (known.includes(name as Name)) return name as Name;
  throw coverageError("unknown-coverage-name", option, name, known);
}

/** A path or glob from the project's folder, with forward slashes. */
function fromRoot(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(!?)(?:<rootDir>|\.)(?:\/|$)/, "$1");
}

function ignorePattern(value: unknown): RegExp {
  const option = "coveragePathIgnorePatterns";
  const pattern = textOf(option, value);
  try {
    return new RegExp(pattern.replace(/^\^?<rootDir>/, "^"));
  } catch {
    throw coverageError("bad-coverage-option", option, pattern, "regular expressions");
  }
}

function reporter(value: unknown): [ReporterName, object] {
  const option = "coverageReporters";
  const [name, settings] = Array.isArray(value) ? (value as unknown[]) : [value];
  return [oneOf(option, textOf(option, name), REPORTERS), isObject(settings) ? settings : {}];
}

function threshold([group, limits]: [string, unknown]): [string, Threshold] {
  const option = `coverageThreshold.${group}`;
  const checked: Threshold = {};
  for (const [metric, limit] of entriesOf(option, limits)) {
    if (typeof limit !== "number" || limit > 100) {
      const expected = "a percentage, or a negative count of what may be left uncovered";
      throw coverageError("bad-coverage-option", `${option}.${metric}`, limit, expected);
    }
    checked[oneOf(option, metric, METRICS)] = limit;
  }
  return [group === "global" ? group : `./${fromRoot(group)}`, checked];
}

export function coverageSettings(options: CoverageOptions, root: string): CoverageSettings {
  const list = (name: keyof CoverageOptions): unknown[] => listOf(name, options[name]);
  const reporters = options.coverageReporters ? list("coverageReporters") : DEFAULT_REPORTERS;
  return {
    root,
    globs: list("collectCoverageFrom").map((glob) => fromRoot(textOf("collectCoverageFrom", glob))),
    ignored: list("coveragePathIgnorePatterns").map(ignorePattern),
    directory: resolve(
      root,
      fromRoot(textOf("coverageDirectory", options.coverageDirectory ?? "coverage")),
    ),
    reporters: reporters.map(reporter),
    thresholds: entriesOf("coverageThreshold", options.coverageThreshold).map(threshold),
  };
}
