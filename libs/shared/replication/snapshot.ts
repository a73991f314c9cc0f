// A copy of what a player may see, which nothing can change. Without one, a table that is reused
// or changed in place would rewrite the record of what a player was sent.
import { same } from "../values";
import type { Table } from "./protocol";

/** Tables that are frozen at every depth, and so are their own snapshots. */
const immutable = new WeakSet<Table>();

function cannotTravel(value: unknown): boolean {
  const kind = typeOf(value);
  return kind === "function" || kind === "thread" || kind === "userdata";
}

function copyBuffer(value: buffer, earlier: unknown): buffer {
  const bytes = buffer.tostring(value);
  const isSame = typeIs(earlier, "buffer") && buffer.tostring(earlier) === bytes;
  return isSame ? earlier : buffer.fromstring(bytes);
}

/**
 * Throws for what a remote cannot carry. Whatever is as it was in the `previous` snapshot keeps its
 * identity, so that a comparison skips it.
 */
export function takeSnapshot(view: unknown, previous: unknown): unknown {
  const keys: defined[] = ["state"];
  const open = new Set<Table>();

  function refuse(problem: string): never {
    const path = keys.map((key) => tostring(key)).join(".");
    error(`${path} ${problem}, which a remote cannot carry. Leave it out`, 0);
  }

  function copyTable(source: Table, earlier: Table | undefined): Table {
    if (open.has(source)) refuse("is a table inside itself");
    open.add(source);
    const copy: Table = new Map();
    let isImmutable = table.isfrozen(source) && getmetatable(source) === undefined;
    let isUnchanged = earlier !== undefined;
    for (const [key, value] of source) {
      const before = earlier?.get(key);
      if (before === undefined && (cannotTravel(key) || typeIs(key, "table"))) {
        refuse(`has a ${typeOf(key)} as a key`);
      }
      let kept = value;
      if (value !== before) {
        keys.push(key as defined);
        kept = copyValue(value, before);
        keys.pop();
        isImmutable &&= same(kept, value);
        isUnchanged &&= same(kept, before);
      }
      copy.set(key, kept);
    }
    open.delete(source);
    if (!isImmutable) return isUnchanged && earlier!.size() === copy.size() ? earlier! : copy;
    immutable.add(source);
    return source;
  }

  function copyValue(value: unknown, earlier: unknown): unknown {
    if (cannotTravel(value)) refuse(`is a ${typeOf(value)}`);
    if (typeIs(value, "buffer")) return copyBuffer(value, earlier);
    if (!typeIs(value, "table") || immutable.has(value as Table)) return value;
    return copyTable(value as Table, typeIs(earlier, "table") ? (earlier as Table) : undefined);
  }

  return copyValue(view, previous);
}
