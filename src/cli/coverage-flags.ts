import type { CoverageOptions } from "../testing/coverage/options";
import type { Flag, FlagValues } from "./command";
import { usageError } from "./errors";

export const COVERAGE_FLAGS = {
  coverage: { help: "Report which lines and functions ran" },
  collectCoverage: { help: "The same as --coverage" },
  collectCoverageFrom: {
    value: "GLOB",
    repeatable: true,
    help: "Cover only these, or with ! not these",
  },
  coveragePathIgnorePatterns: {
    value: "REGEX",
    repeatable: true,
    help: "Do not cover these paths",
  },
  coverageDirectory: { value: "FOLDER", help: "Where reports go (coverage)" },
  coverageReporters: {
    value: "NAME",
    repeatable: true,
    help: "Which reports to make (text, lcov)",
  },
  coverageThreshold: { value: "JSON", help: 'Fail below this, such as {"global":{"lines":90}}' },
} as const satisfies Record<string, Flag>;

function parseThreshold(text: string): CoverageOptions["coverageThreshold"] {
  try {
    return JSON.parse(text) as CoverageOptions["coverageThreshold"];
  } catch {
    throw usageError(
      "bad-flag-value",
      "--coverageThreshold",
      text,
      'JSON such as {"global":{"lines":90}}',
    );
  }
}

/** Only what was given, so that it can be laid over a config's options. */
export function coverageOptionsOf(flags: FlagValues<typeof COVERAGE_FLAGS>): CoverageOptions {
  const { collectCoverageFrom, coveragePathIgnorePatterns, coverageDirectory, coverageThreshold } =
    flags;
  const options: CoverageOptions = {
    collectCoverage:
      flags.coverage ??
      flags.collectCoverage ??
      (coverageThreshold === undefined ? undefined : true),
    collectCoverageFrom,
    coveragePathIgnorePatterns,
    coverageDirectory,
    coverageReporters: flags.coverageReporters?.flatMap((names) => names.split(",")),
    coverageThreshold:
      coverageThreshold === undefined ? undefined : parseThreshold(coverageThreshold),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
