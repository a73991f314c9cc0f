import { misuse } from "../../../shared/misuse";
import { hasFunction } from "../../../shared/values";
import { getOwner, onCleanup } from "../graph/owners";
import { createMemo, createSignal, type ReadonlySignal } from "../graph/primitives";

export interface HolderSource<T> {
  getValue(): T;
  readonly valueChanged: { Connect(listener: () => void): { Disconnect(): void } };
}

interface Link {
  readonly read: () => unknown;
  readonly refresh: () => void;
  readonly connection: { Disconnect(): void };
  readers: number;
}

/** Readers of one holder share a signal, so that they change together. */
const links = setmetatable(new Map<object, Link>(), { __mode: "kv" });

/** The holder has already decided what counts as a change. */
const ALWAYS = { eq: false } as const;

function connect(holder: HolderSource<unknown>): Link {
  const value = createSignal(holder.getValue(), ALWAYS);
  const link: Link = {
    read: () => value(),
    refresh: () => void value(holder.getValue()),
    // Through `link`, which the holder thereby keeps alive.
    connection: holder.valueChanged.Connect(() => link.refresh()),
    readers: 0,
  };
  links.set(holder, link);
  return link;
}

/** Reads a value holder as a signal, until the current owner is disposed. */
export function fromHolder<T>(holder: HolderSource<T>): ReadonlySignal<T> {
  if (!hasFunction(holder, "getValue") || holder.valueChanged === undefined) {
    misuse(
      `fromHolder: expected a value holder, got ${typeOf(holder)}. Pass an object with getValue and valueChanged`,
    );
  }
  const link = links.get(holder) ?? connect(holder);
  link.readers += 1;
  if (getOwner()) {
    onCleanup(() => {
      link.readers -= 1;
      if (link.readers > 0) return;
      link.connection.Disconnect();
      links.delete(holder);
    });
  }
  return createMemo(link.read as () => T, undefined, ALWAYS);
}
