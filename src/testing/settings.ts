/** A built-in reporter's name, or the id of a ModuleScript, with its options. */
export type ReporterChoice = [name: string | number, options: Record<string, unknown>];

/** What holds for a whole run. Flags win over `jest.config`, whose names these are. */
export interface RunSettings {
  /** Stop once this many tests have failed. */
  bail?: number;
  /** A count, or a share of the cores such as `50%`. */
  maxWorkers?: number | string;
  /** In milliseconds. */
  testTimeout?: number;
  /** In seconds. */
  slowTestThreshold?: number;
  testFailureExitCode?: number;
  passWithNoTests?: boolean;
  /** Whether `only` and `FOCUS` may stay, even in CI. */
  allowOnly?: boolean;
  verbose?: boolean;
  silent?: boolean;
  reporters?: ReporterChoice[];
  updateSnapshot?: boolean;
  /** Whether new snapshots fail instead of being written. */
  ci?: boolean;
  json?: boolean;
  outputFile?: string;
}

export function withOverrides<Settings extends object>(
  base: Settings,
  overrides: Settings,
): Settings {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}
