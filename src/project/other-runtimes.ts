// Lune, Lute and Zune, whose libraries Roblox lacks.

/** By the alias of its libraries. */
const COMMANDS = new Map([
  ["@lune", "lune run"],
  ["@lute", "lute"],
  ["@std", "lute"],
  ["@zcore", "zune run"],
]);

/** The command of the runtime that an alias such as `@lune` belongs to. */
export function runtimeBehind(alias: string): string | undefined {
  return COMMANDS.get(alias);
}

/** The command of the runtime whose libraries a script requires. */
export function runtimeNeededBy(text: string): string | undefined {
  const requires = text.matchAll(/\brequire\s*\(?\s*["'](@\w+)\//g);
  return Array.from(requires, ([, alias = ""]) => runtimeBehind(alias)).find(Boolean);
}
