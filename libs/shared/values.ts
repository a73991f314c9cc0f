/** A function, or a table that can be called, such as a signal or a Jest mock. */
export function isCallable(value: unknown): value is Callback {
  if (typeIs(value, "function")) return true;
  const metatable: unknown = getmetatable(value as object);
  return typeIs(metatable, "table") && rawget(metatable, "__call") !== undefined;
}

/** Whether `value` is a table with a function of that name. */
export function hasFunction(value: unknown, name: string): boolean {
  if (!typeIs(value, "table")) return false;
  // A strict table throws for a key that it lacks.
  const [isReadable, member] = pcall(() => (value as Record<string, unknown>)[name]);
  return isReadable && isCallable(member);
}

/** Identity, except that NaN is NaN: otherwise it would always look like a change. */
export function same(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}
