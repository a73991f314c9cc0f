// Writable stand-ins for Roblox's frozen libraries, such as `task` and `math`.
import { getGlobal, type Globals, setGlobal, stopCachingGlobals } from "./environment";

const standIns = new Map<string, Globals>();
const names = new Map<unknown, string>();

/** Gives every module a stand-in for a library, with some members replaced. */
export function replaceLibrary(name: string, real: object, replacements?: Globals): Globals {
  const members: Globals = { ...real, ...replacements };
  // The stand-in stays empty, so that it hears of every assignment.
  const standIn = setmetatable({}, {
    __index: members,
    __newindex: (_: unknown, key: string, value: unknown) => {
      stopCachingGlobals();
      members[key] = value;
    },
    __iter: () => $tuple(next, members),
  } as never);
  standIns.set(name, standIn);
  names.set(standIn, name);
  setGlobal(name, standIn);
  return standIn;
}

export function writableLibrary(name: string): Globals {
  return standIns.get(name) ?? replaceLibrary(name, getGlobal(name) as object);
}

/** The name of the library that a value stands in for. */
export function libraryNameOf(value: unknown): string | undefined {
  return names.get(value);
}
