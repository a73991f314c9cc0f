import type { StudlessError } from "../support/errors";
import type { Position } from "./errors";

/**
 * A property's value in rbx-dom's explicit form: one key, which names the type.
 * `{ Vector3: [1, 2, 3] }`, `{ Enum: 256 }`, `{ Attributes: { Speed: { Float64: 2 } } }`.
 */
export type Variant = Record<string, unknown>;

/** A script's text, read only when it is wanted. */
export interface ScriptSource {
  /** The file that it comes from: Luau, or data that `read` turns into Luau. */
  file: string;
  /** Set when `read` gives the file as it is, so that a VM may read the file itself. */
  isVerbatim?: true;
  /** Throws a `StudlessError` that names the file and line. */
  read(): string;
}

/** An instance of a large model, whose children are read when `children` is first used. */
export interface CachedInstance {
  /** Its place in the model, depth first, and how many instances it and its descendants are. */
  index: number;
  size: number;
  /** Once it is set, `children` may have been changed, and only that tells what they are. */
  isListed: boolean;
  parent(): InstanceNode | undefined;
  descendant(offset: number): InstanceNode;
  childCount(): number;
  childNamed(name: string): InstanceNode | undefined;
  allChildren(): InstanceNode[];
  notableChildren(): InstanceNode[];
  /** Its descendants that have tags. */
  tagged(): InstanceNode[];
  /** Makes the model's references lead to another node. */
  replaceWith(node: InstanceNode): void;
}

export interface InstanceNode {
  name: string;
  className: string;
  /** By canonical name. `Attributes` and `Tags` are here too; `Name` and `Source` are not. */
  properties: Record<string, Variant>;
  /** Where a JSON file sets each property that Roblox's files do not hold, such as `Position`. */
  unsaved?: Record<string, () => Position>;
  /** Properties that point at other instances of the tree. */
  references?: Record<string, InstanceNode>;
  source?: ScriptSource;
  children: InstanceNode[];
  /** The absolute paths of the files that make this instance, as a sourcemap lists them. */
  files: string[];
  /** The folder whose entries became its children. */
  folder?: string;
  /** Whether the children that only a place file gives it stay: Rojo's `ignoreUnknownInstances`. */
  keepsUnknown?: boolean | undefined;
  cached?: CachedInstance;
  /** Why its file could not be read. Only a lenient load keeps such a node. */
  fault?: StudlessError;
}

/** Set while a node's children are still only in the cache. */
export function unlisted({ cached }: InstanceNode): CachedInstance | undefined {
  return cached?.isListed ? undefined : cached;
}

/** For a walk that is after scripts or Rojo's links. It leaves a large model's scenery unread. */
export function notableChildren(node: InstanceNode): InstanceNode[] {
  return unlisted(node)?.notableChildren() ?? node.children;
}
