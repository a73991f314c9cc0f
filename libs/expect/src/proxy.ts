import { misuse } from "../../shared/misuse";

export interface ProxyInstance<T> {
  _is_proxy: true;
  _proxy_value: T;
  _proxy_parent?: Proxy<unknown>;
  _proxy_path?: string;
}

/** Stands for a value, and remembers the properties that were read to reach it. */
export type Proxy<T> = T & ProxyInstance<T>;

export function isProxy<T>(value: T): value is Proxy<T> {
  return typeIs(value, "table") && rawget(value, "_is_proxy") === true;
}

function fieldOfProxy(
  caller: string,
  proxy: unknown,
  field: keyof ProxyInstance<unknown>,
): unknown {
  if (!isProxy(proxy)) misuse(`${caller} takes a proxy, but got a ${typeOf(proxy)} value`);
  return rawget(proxy, field);
}

export function getProxyValue<T = unknown>(proxy: Proxy<T>): T {
  return fieldOfProxy("getProxyValue", proxy, "_proxy_value") as T;
}

/** The last property that was read to reach the proxy. */
export function getProxyPath<T = unknown>(proxy: Proxy<T>): string | undefined {
  return fieldOfProxy("getProxyPath", proxy, "_proxy_path") as string | undefined;
}

export function getProxyParent<T = unknown, R = unknown>(proxy: Proxy<T>): Proxy<R> | undefined {
  return fieldOfProxy("getProxyParent", proxy, "_proxy_parent") as Proxy<R> | undefined;
}

/** Every property that was read to reach the proxy, as in `owner.cars`. */
export function computeFullProxyPath<T>(proxy: Proxy<T>): string | undefined {
  const parent = getProxyParent(proxy);
  const before = parent && computeFullProxyPath(parent);
  const own = getProxyPath(proxy);
  return before !== undefined && own !== undefined ? `${before}.${own}` : (own ?? before);
}

/** The proxy itself or its closest ancestor whose value is not nil. */
export function getNearestDefinedProxy<T = unknown, R = unknown>(
  proxy: Proxy<T>,
): Proxy<R> | undefined {
  if (getProxyValue(proxy) !== undefined) return proxy as unknown as Proxy<R>;
  const parent = getProxyParent(proxy);
  return parent && getNearestDefinedProxy<unknown, R>(parent);
}

const read = (owner: unknown, key: unknown): unknown => (owner as Map<unknown, unknown>).get(key);

function memberOf(owner: unknown, key: unknown): unknown {
  if (typeIs(owner, "table")) return read(owner, key);
  // Nil and Instances throw for what they lack. The matcher reports it better, with the path.
  const [isMember, member] = pcall(read, owner, key);
  return isMember ? member : undefined;
}

const PROXY: LuaMetatable<Proxy<unknown>> = {
  __index: (proxy, key) => {
    if (key === "_proxy_value" || key === "_proxy_parent" || key === "_proxy_path")
      return undefined;
    return createProxy(memberOf(getProxyValue(proxy), key), proxy, tostring(key));
  },
  __newindex: (_, key) => misuse(`A proxy is read-only. Set "${key}" on getProxyValue(proxy)`),
  __len: (proxy) => (getProxyValue(proxy) as defined[]).size(),
};

export function createProxy<T>(value: T, parent?: Proxy<unknown>, path?: string): Proxy<T> {
  const fields: ProxyInstance<unknown> = {
    _is_proxy: true,
    _proxy_value: isProxy(value) ? getProxyValue(value) : value,
    _proxy_parent: parent,
    _proxy_path: path,
  };
  return setmetatable(fields, PROXY) as Proxy<T>;
}

export function withProxy<T, R = unknown>(value: T, callback: (proxy: Proxy<T>) => R): R {
  return callback(createProxy(value));
}
