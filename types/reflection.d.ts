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

/** What a game's scripts may not do with a member that plugins may use. */
export type Reserved = Record<string, "use" | "write" | undefined>;

/** What only ReflectionService tells of a member. Types are spelt as `@rbxts/types` has them. */
export interface Signature {
  parameters?: [name: string, type: string][];
  returns?: string;
  yields?: true;
  deprecated?: true;
  serialized?: true;
  /** What parallel code may do with it. */
  parallel?: "read" | "all";
}

/** A line of `reflection/signatures.jsonl`. */
export interface ClassSignatures {
  name: string;
  members?: Record<string, Signature | undefined>;
}

export interface EnumFacts {
  name: string;
  items: Record<string, number>;
  /** Legacy item names, each with today's. */
  aliases?: Record<string, string>;
}
