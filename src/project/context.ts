import { type ErrorText, messageOf, StudlessError, systemCode } from "../support/errors";
import { projectError } from "./errors";
import type { IgnoreRule, SyncRule } from "./rules";
import type { InstanceNode } from "./tree";

export interface LoadOptions {
  /** Turns faults into warnings, so that the sound parts of a project still run. */
  lenient?: boolean;
  /** Hears of each folder whose entries the tree depends on, even one that does not exist. */
  onFolder?: (folder: string) => void;
  /** Hears of each warning of a lenient load that would have ended a strict one. */
  onFault?: (fault: StudlessError) => void;
  /** Whether a `$path` may be absent, as an install or a compile has yet to make it. */
  isPending?: (path: string) => boolean;
}

/** What one load gathers, and the settings of the project that is being read. */
export interface Context extends LoadOptions {
  readonly warnings: ErrorText[];
  readonly ids: Map<InstanceNode, string>;
  /** The real paths of the folders and projects that are being read. Meeting one again is a cycle. */
  readonly open: Set<string>;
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
  if (!context.lenient) throw fault;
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
