/** A property in `reflection/classes.jsonl`, which both Node and the engine read. */
export interface PropertyFacts {
  /** rbx-dom's name for the type, or Roblox's where rbx-dom has none. `Variant` takes anything. */
  type: string;
  /** Which enum an `Enum` belongs to. */
  enum?: string;
  /** What a `Ref` must point at, when that is known. */
  class?: string;
  /** What scripts may do, at a plugin's level of trust. Absent when they may read and write. */
  access?: "read" | "write" | "none";
  /** The canonical property that this one is another name for. */
  aliasOf?: string;
  /** Set when scripts may write it, but Roblox's files do not hold it under this name. */
  unsaved?: "current" | "deprecated";
}
