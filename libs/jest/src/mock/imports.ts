// roblox-ts copies each import into a local, which a spy on the module's table would never reach.
// So `studless test` has each script say how to assign its own.

type Rebind = (value: unknown) => void;

/** By the value that the locals hold now. */
const importers = new Map<unknown, Rebind[]>();

export const moduleExports = new WeakSet<object>();

export function onImport(value: unknown, rebind: Rebind): void {
  if (!typeIs(value, "function") && !typeIs(value, "table")) return;
  const known = importers.get(value);
  if (known) known.push(rebind);
  else importers.set(value, [rebind]);
}

/** Assigns a member of a table, and the imports of it if the table is a module's. */
export function replaceMember(object: Map<unknown, unknown>, key: unknown, value: unknown): void {
  const before = rawget(object, key);
  object.set(key, value);
  const reached = before !== undefined && moduleExports.has(object) && importers.get(before);
  if (!reached) return;
  importers.delete(before);
  for (const rebind of reached) {
    rebind(value);
    onImport(value, rebind);
  }
}
