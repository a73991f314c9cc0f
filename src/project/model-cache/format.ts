// A large model as a file that can be read a part at a time. Instances are numbered depth first,
// so that each tree is one range of numbers.
import { spellNonFinite } from "../model-rows";
import type { InstanceNode, Variant } from "../tree";

/** It is part of a file's name, so a file of another version is only a miss. */
export const FORMAT_VERSION = 1;

export interface Row {
  name: string;
  className: string;
  properties: Record<string, Variant>;
  references?: Record<string, number | undefined>;
  source?: string;
}

/** The lists are in order. */
export interface Header {
  count: number;
  /** Scripts, instances that Rojo's attributes link, and all that holds one of those. */
  notable: number[];
  tagged: number[];
  namesBytes: number;
}

/**
 * The header's length, the header, these tables of 32-bit numbers, the names, and then the rows.
 * A parent is its number plus one. Offsets count from the first row, and have one entry more.
 */
export const TABLES = ["sizes", "parents", "offsets"] as const;

export function depthFirst(roots: InstanceNode[]): { node: InstanceNode; parent: number }[] {
  const listed = [];
  const pending = roots.toReversed().map((node) => ({ node, parent: -1 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = listed.push(next) - 1;
    for (const node of next.node.children.toReversed()) pending.push({ node, parent });
  }
  return listed;
}

function isNotable({ source, className, properties }: InstanceNode): boolean {
  const attributes = Object.keys(properties.Attributes?.Attributes ?? {});
  return (
    !!source || className.endsWith("Script") || attributes.some((name) => name.startsWith("Rojo_"))
  );
}

export function encode(listed: ReturnType<typeof depthFirst>): Buffer {
  const count = listed.length;
  const numbers = new Map(listed.map(({ node }, index) => [node, index]));
  const tables = {
    sizes: new Uint32Array(count + 1),
    parents: new Uint32Array(count + 1),
    offsets: new Uint32Array(count + 1),
  };
  const notable = new Set<number>();
  listed.toReversed().forEach(({ node, parent }, fromEnd) => {
    const index = count - 1 - fromEnd;
    const size = (tables.sizes[index] = (tables.sizes[index] ?? 0) + 1);
    tables.parents[index] = parent + 1;
    if (isNotable(node)) notable.add(index);
    if (parent < 0) return;
    tables.sizes[parent] = (tables.sizes[parent] ?? 0) + size;
    if (notable.has(index)) notable.add(parent);
  });

  const rows = listed.map(
    ({ node: { name, className, properties, references, source } }, index) => {
      const targets = Object.entries(references ?? {}).map(([key, target]) => [
        key,
        numbers.get(target),
      ]);
      const row: Row = { name, className, properties, source: source?.read() };
      if (references) row.references = Object.fromEntries(targets) as Row["references"];
      const bytes = Buffer.from(JSON.stringify(row, spellNonFinite));
      tables.offsets[index + 1] = (tables.offsets[index] ?? 0) + bytes.length;
      return bytes;
    },
  );
  const names = Buffer.from(JSON.stringify(listed.map(({ node }) => node.name)));
  const header = Buffer.from(
    JSON.stringify({
      count,
      notable: [...notable].sort((a, b) => a - b),
      tagged: listed.flatMap(({ node }, index) => (node.properties.Tags ? index : [])),
      namesBytes: names.length,
    } satisfies Header),
  );
  const numeric = [Uint32Array.of(header.length), header, ...TABLES.map((name) => tables[name])];
  return Buffer.concat([
    ...numeric.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength)),
    names,
    ...rows,
  ]);
}
