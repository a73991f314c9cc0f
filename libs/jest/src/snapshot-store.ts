/** Which snapshots may be written: none, those that do not exist yet, or any that differ. */
export type UpdateMode = "none" | "new" | "all";

export interface StoredSnapshots {
  update: UpdateMode;
  entries: Record<string, string | undefined>;
  /** Why the snapshot file cannot be read. */
  damage?: string;
}

/** An inline matcher's call, as far as Luau can tell where it is. */
export interface InlineCall {
  script: string;
  line: number;
  /** How many inline matchers the test has already called on that line. */
  ordinal: number;
  matcherName: string;
  hasSnapshot: boolean;
}

export type Outcome = "matched" | "unmatched" | "added" | "updated";

/** What became of one snapshot assertion. */
export interface Check {
  key: string;
  isInline: boolean;
  outcome: Outcome;
  /** What to write, if it was added or updated. */
  text?: string;
  /** Where an inline snapshot is written, as `locate` named it. */
  site?: number;
  /** Which screenshot it is, as `compare` named it. */
  ticket?: number;
}

export interface ScreenshotOptions {
  scale?: number;
  background?: string;
  /** How far a pixel's colour may stray, from 0 to 1. */
  threshold?: number;
  maxDiffPixels?: number;
}

/** How a new screenshot stands to the stored one. */
export interface Comparison {
  state: "same" | "different" | "missing" | "refused";
  ticket?: number;
  /** What differs, where the file is missing, or why none could be taken. */
  detail?: string;
}

/** A test runner's access to files, which Roblox's API does not have. */
export interface SnapshotStore {
  /** Nothing for a spec that has no file. */
  load: (spec: Instance) => StoredSnapshots | undefined;
  locate: (call: InlineCall) => { site?: number; refusal?: string };
  compare: (
    spec: Instance,
    subject: Instance,
    key: string,
    options: ScreenshotOptions,
  ) => Comparison;
  /** `unfinished` names the tests whose snapshots must stay, though they were not checked. */
  save: (checks: Check[], unfinished: string[]) => void;
}

/** Without a runner's help, the `__snapshots__` module beside a spec is read and never written. */
export function loadFromPlace(spec: Instance | undefined): StoredSnapshots {
  const module = spec?.Parent?.FindFirstChild("__snapshots__")?.FindFirstChild(`${spec.Name}.snap`);
  if (!module?.IsA("ModuleScript")) return { update: "none", entries: {} };
  const [isLoaded, entries] = pcall(require, module);
  if (isLoaded && typeIs(entries, "table")) return { update: "none", entries: entries as never };
  const cause = isLoaded ? "It does not return a table" : tostring(entries);
  return { update: "none", entries: {}, damage: `${module.GetFullName()} is damaged: ${cause}` };
}
