// How the tool describes a project's instances to the engine.

/** A value in rbx-dom's explicit form: its type's name, with its content. */
export type Variant = Record<string, unknown>;

export interface PlaceRecord {
  id: number;
  parent?: number | undefined;
  name: string;
  class: string;
  /** How many it has. */
  children?: number | undefined;
  /** The key of its script's chunk. */
  chunk?: string;
  /** Set when its relative requires name files, not instances. */
  requiresFiles?: true;
  properties?: Record<string, Variant>;
  attributes?: Record<string, Variant>;
  tags?: string[];
  references?: Record<string, number | undefined>;
}
