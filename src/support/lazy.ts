const loaded = new Map<string, unknown>();

/** Loads a dependency at once, for code that cannot await. Most runs need none of these. */
export function loadPackage<Module>(name: string): Module {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The command's own `require` knows of prebuilt bundles.
  if (!loaded.has(name)) loaded.set(name, require(name));
  return loaded.get(name) as Module;
}
