import { projectError } from "./errors";
import { DEEPEST_NESTING } from "./limits";
import { findProperty } from "./reflection";
import type { InstanceNode, Variant } from "./tree";

/** One instance as the native converter lists it: parents first, others named by their index. */
export interface Row {
  name: string;
  className: string;
  parent: number | null;
  properties: Record<string, Variant>;
  references: Record<string, number>;
}

function nodeFrom({ name, className, properties }: Row, file: string): InstanceNode {
  const node: InstanceNode = { name, className, properties, children: [], files: [] };
  const text = properties.Source?.String;
  if (typeof text === "string") {
    delete properties.Source;
    node.source = { file, read: () => text };
  }
  return node;
}

/** The trees that the rows describe. Their scripts are said to come from `file`. */
export function assemble(rows: Row[], file: string): InstanceNode[] {
  const nodes = rows.map((row) => nodeFrom(row, file));
  const nodeAt = (index: number): InstanceNode => nodes[index] as InstanceNode;
  const topLevel: InstanceNode[] = [];
  const depths: number[] = [];
  for (const [index, { parent, references }] of rows.entries()) {
    const depth = (depths[index] = (depths[parent ?? -1] ?? 0) + 1);
    if (depth > DEEPEST_NESTING) throw projectError("too-deep", file, DEEPEST_NESTING);
    const node = nodeAt(index);
    (parent === null ? topLevel : nodeAt(parent).children).push(node);
    for (const [name, target] of Object.entries(references)) {
      (node.references ??= {})[name] = nodeAt(target);
    }
  }
  return topLevel;
}

function storedProperties(node: InstanceNode): Record<string, Variant> {
  const properties = { ...node.properties };
  if (node.source) properties.Source = { String: node.source.read() };
  // Without this, Studio takes a model for an old one and moves its pivot.
  if (findProperty(node.className, "NeedsPivotMigration")) {
    properties.NeedsPivotMigration ??= { Bool: false };
  }
  return properties;
}

/** Rows for the trees. References to instances outside them are left out. */
export function flatten(topLevel: InstanceNode[]): Row[] {
  const queue = topLevel.map((node) => ({ node, parent: null as number | null }));
  for (const [parent, { node }] of queue.entries()) {
    for (const child of node.children) queue.push({ node: child, parent });
  }
  const indices = new Map(queue.map(({ node }, index) => [node, index]));
  return queue.map(({ node, parent }) => {
    const references: Row["references"] = {};
    for (const [name, target] of Object.entries(node.references ?? {})) {
      const index = indices.get(target);
      if (index !== undefined) references[name] = index;
    }
    const { name, className } = node;
    return { name, className, parent, properties: storedProperties(node), references };
  });
}

/** `JSON.stringify` would write these as `null`. */
export function spellNonFinite(_key: string, value: unknown): unknown {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
}
