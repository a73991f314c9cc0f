import { type AnyProps, createView, type Keys, listKeys } from "./proxy";

function filtered(props: object, named: ReadonlyArray<unknown>, keepsNamed: boolean): unknown {
  const names = new Set(named);
  const read = (key: string): unknown =>
    names.has(key) === keepsNamed ? (props as AnyProps)[key] : undefined;
  return createView(read, (keys) => {
    const all: Keys = new Map();
    const isOpen = listKeys(props, all);
    for (const [key, canChange] of all) if (names.has(key) === keepsNamed) keys.set(key, canChange);
    return isOpen;
  });
}

/** A live view of only these props. */
export function pickProps<P extends object, K extends keyof P>(
  props: P,
  keys: ReadonlyArray<K>,
): Pick<P, K> {
  return filtered(props, keys, true) as Pick<P, K>;
}

/** A live view of all but these props. */
export function omitProps<P extends object, K extends keyof P>(
  props: P,
  keys: ReadonlyArray<K>,
): Omit<P, K> {
  return filtered(props, keys, false) as Omit<P, K>;
}

/** Live views of these props, and of the rest. */
export function splitProps<P extends object, K extends keyof P>(
  props: P,
  keys: ReadonlyArray<K>,
): [picked: Pick<P, K>, rest: Omit<P, K>] {
  return [pickProps(props, keys), omitProps(props, keys)];
}
