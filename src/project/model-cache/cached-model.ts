// Makes the instances of a cached model as they are asked for.
import { fstatSync, readSync } from "node:fs";
import type { CachedInstance, InstanceNode } from "../tree";
import { type Header, type Row, TABLES } from "./format";

/** After so many rows, reading them all at once is quicker. */
const MOST_SINGLE_READS = 500;

export class CachedModel {
  private readonly header: Header;
  private readonly tables: Record<(typeof TABLES)[number], Uint32Array>;
  private readonly namesAt: number;
  private readonly rowsAt: number;
  private readonly nodes = new Map<number, InstanceNode>();
  private names: string[] | undefined;
  private allRows: Buffer | undefined;

  /** Throws if the cache is cut short. `file` is the model's own. */
  constructor(
    private readonly descriptor: number,
    private readonly file: string,
  ) {
    const [headerBytes = 0] = new Uint32Array(this.read(0, 4).buffer);
    this.header = JSON.parse(this.read(4, headerBytes).toString()) as Header;
    const tableBytes = 4 * (this.header.count + 1);
    const table = (place: number): Uint32Array =>
      new Uint32Array(this.read(4 + headerBytes + place * tableBytes, tableBytes).buffer);
    this.tables = Object.fromEntries(TABLES.map((name, place) => [name, table(place)])) as never;
    this.namesAt = 4 + headerBytes + TABLES.length * tableBytes;
    this.rowsAt = this.namesAt + this.header.namesBytes;
    if (fstatSync(descriptor).size !== this.rowsAt + this.offsetOf(this.header.count)) {
      throw new Error("The cache is cut short");
    }
  }

  roots(): InstanceNode[] {
    return this.siblings(0, this.header.count).map((index) => this.node(index));
  }

  private read(at: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length);
    readSync(this.descriptor, bytes, 0, length, at);
    return bytes;
  }

  private offsetOf(index: number): number {
    return this.tables.offsets[index] ?? 0;
  }

  private sizeOf(index: number): number {
    return this.tables.sizes[index] ?? 1;
  }

  private parentOf(index: number): number {
    return (this.tables.parents[index] ?? 0) - 1;
  }

  private siblings(first: number, end: number): number[] {
    const found = [];
    for (let index = first; index < end; index += this.sizeOf(index)) found.push(index);
    return found;
  }

  private row(index: number): Row {
    if (this.nodes.size > MOST_SINGLE_READS) {
      this.allRows ??= this.read(this.rowsAt, this.offsetOf(this.header.count));
    }
    const [from, to] = [this.offsetOf(index), this.offsetOf(index + 1)];
    const bytes = this.allRows?.subarray(from, to) ?? this.read(this.rowsAt + from, to - from);
    return JSON.parse(bytes.toString()) as Row;
  }

  /** Those of a sorted list that lie below an instance. */
  private below(list: number[], index: number): number[] {
    const firstFrom = (least: number): number => {
      let [low, high] = [0, list.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((list[middle] ?? 0) < least) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return list.slice(firstFrom(index + 1), firstFrom(index + this.sizeOf(index)));
  }

  private describe(index: number): CachedInstance {
    const size = this.sizeOf(index);
    const children = (): number[] => this.siblings(index + 1, index + size);
    const nodesAt = (indexes: number[]): InstanceNode[] => indexes.map((each) => this.node(each));
    let byName: Map<string | undefined, number> | undefined;
    return {
      index,
      size,
      isListed: size === 1,
      parent: () => (this.parentOf(index) < 0 ? undefined : this.node(this.parentOf(index))),
      descendant: (offset) => this.node(index + offset),
      childCount: () => children().length,
      childNamed: (name) => {
        const names = (this.names ??= JSON.parse(
          this.read(this.namesAt, this.header.namesBytes).toString(),
        ) as string[]);
        // Reversed, so that the first of two namesakes wins.
        byName ??= new Map(
          children()
            .map((child) => [names[child], child] as const)
            .reverse(),
        );
        const found = byName.get(name);
        return found === undefined ? undefined : this.node(found);
      },
      allChildren: () => nodesAt(children()),
      notableChildren: () =>
        nodesAt(
          this.below(this.header.notable, index).filter((each) => this.parentOf(each) === index),
        ),
      tagged: () => nodesAt(this.below(this.header.tagged, index)),
      replaceWith: (node) => void this.nodes.set(index, node),
    };
  }

  private node(index: number): InstanceNode {
    const known = this.nodes.get(index);
    if (known) return known;
    const { name, className, properties, references, source } = this.row(index);
    const cached = this.describe(index);
    const node: InstanceNode = { name, className, properties, children: [], files: [], cached };
    if (source !== undefined) node.source = { file: this.file, read: () => source };
    if (!cached.isListed) {
      onFirstUse(node, "children", cached.allChildren, () => (cached.isListed = true));
    }
    if (references) {
      const targets = (): [string, InstanceNode][] =>
        Object.entries(references).flatMap(([key, target]) =>
          target === undefined ? [] : [[key, this.node(target)]],
        );
      onFirstUse(node, "references", () => Object.fromEntries(targets()));
    }
    this.nodes.set(index, node);
    return node;
  }
}

function onFirstUse<Key extends keyof InstanceNode>(
  node: InstanceNode,
  key: Key,
  make: () => InstanceNode[Key],
  onUsed?: () => void,
): void {
  const set = (value: InstanceNode[Key]): InstanceNode[Key] => {
    Object.defineProperty(node, key, { value, writable: true, enumerable: true });
    onUsed?.();
    return value;
  };
  Object.defineProperty(node, key, { get: () => set(make()), set, configurable: true });
}
