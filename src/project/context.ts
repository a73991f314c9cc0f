import { type ErrorText, messageOf, StudlessError, systemCode } from "../support/errors";
import { projectError } from "./errors";
import { MOST_INCLUSIONS } from "./limits";
import type { IgnoreRule, SyncRule } from "./rules";
import type { InstanceNode } from "./tree";

export interface LoadOptions {
  /** Turns faults into warnings, so that the sound parts of a project still run. */
  lenient?: boolean;
  /** Hears of each folder whose entries the tree depends on, even one that does not exist. */
  onFolder?: (folder: string) => void;
  /** Hears of each warning of a lenient load that would have ended a strict one. */
  onFault?: (fault: StudlessError) => void;
  /** Gives the path to read in place of a `$path`. */
  redirect?: (path: string) => string;
  /** The globs of `globIgnorePaths` that do not apply. */
  voidGlobs?: RegExp | undefined;
  /** Whether a `$path` may be absent, as an install or a compile has yet to make it. */
  isPending?: (path: string) => boolean;
}

/** What one load gathers, and the settings of the project that is being read. */
export interface Context extends LoadOptions {
  readonly warnings: ErrorText[];
  readonly ids: Map<InstanceNode, string>;
  /** The real paths of the folders and projects that are being read. Meeting one again is a cycle. */
  readonly open: Set<string>;
  /** How often each project file and linked folder has been read, by its real path. */
  readonly inclusions: Map<string, number>;
  readonly ignoreRules: readonly IgnoreRule[];
  readonly syncRules: readonly SyncRule[];
  readonly emitLegacyScripts: boolean;
  /** Set in a folder that no project maps, where most files have nothing to do with Roblox. */
  readonly isStray?: (folder: string, name: string, isFolder: boolean) => boolean;
}

export function newContext(options: LoadOptions): Context {
  return {
    ...options,
    warnings: [],
    ids: new Map(),
    open: new Set(),
    inclusions: new Map(),
    ignoreRules: [],
    syncRules: [],
    emitLegacyScripts: true,
  };
}

export function newNode(name: string, className: string, files: string[] = []): InstanceNode {
  return { name, className, properties: {}, children: [], files };
}

export function warn(context: Context, { message, hint }: ErrorText): void {
  if (context.warnings.some((earlier) => earlier.message === message)) return;
  context.warnings.push({ message, hint });
}

export function countInclusion({ inclusions }: Context, realPath: string): void {
  const count = (inclusions.get(realPath) ?? 0) + 1;
  if (count > MOST_INCLUSIONS) throw projectError("included-too-often", realPath, MOST_INCLUSIONS);
  inclusions.set(realPath, count);
}

/** Says why `path` could not be read, where the cause is the user's to mend. */
export function asFault(error: unknown, path: string): StudlessError {
  if (error instanceof StudlessError) return error;
  if (systemCode(error)) return projectError("unreadable", path, messageOf(error));
  if (error instanceof RangeError)
    return projectError("unreadable", path, "It is too deep or too large");
  throw error;
}

/** Ends a strict load. A lenient one gets a warning and goes on. */
export function report(context: Context, error: unknown, path: string): StudlessError {
  const fault = asFault(error, path);
  // Going on would mean reading the rest of a tree that doubles at each level.
  if (!context.lenient || fault.code === "included-too-often") throw fault;
  context.onFault?.(fault);
  warn(context, fault);
  return fault;
}

/** Runs a step that a lenient load can do without. */
export function attempt<T>(context: Context, path: string, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    report(context, error, path);
    return undefined;
  }
}
