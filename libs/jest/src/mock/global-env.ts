// `jest.globalEnv`: what to name in `spyOn` for a global, and where to find the original.
import { getGlobal, type Globals } from "./environment";
import { libraryNameOf } from "./libraries";
import { slots, unspied } from "./slots";

/** The library that each view shows. The globals themselves are the library with no name. */
const viewed = new Map<unknown, string>();

/** What spies have replaced, by full name. */
export const originals = new Map<string, unknown>();

export function fullName(library: string, key: unknown): string {
  return library === "" ? tostring(key) : `${library}.${key}`;
}

function isLibrary(value: unknown): boolean {
  return typeIs(value, "table") && (table.isfrozen(value) || libraryNameOf(value) !== undefined);
}

function viewOf(library: string): object {
  const view = setmetatable({} as Globals, {
    __index: (_, key) => {
      const path = fullName(library, key);
      const slot = slots.get(path);
      if (slot) return slot.fake ? unspied(slot) : slot.real;
      if (library !== "")
        return originals.get(path) ?? (getGlobal(library) as Globals)[key as string];
      const value = originals.get(path) ?? getGlobal(path);
      if (!isLibrary(value)) return value;
      return (view[path] = viewOf(path));
    },
  }) as Globals;
  viewed.set(view, library);
  return view;
}

export const globalEnv = viewOf("");

/** The name of the library that a table shows or stands in for, if it does. */
export function libraryBehind(object: unknown): string | undefined {
  return viewed.get(object) ?? libraryNameOf(object);
}
