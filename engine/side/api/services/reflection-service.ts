import { fetchData } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { stringArgument } from "../../../kernel/arguments";
import { badArgument, fail } from "../../../kernel/errors";

interface ReflectedClass {
  Name: string;
  Superclass?: string;
  Subclasses: string[];
}

/** Each class with its superclass. A list of its own, so that no class has to load. */
const CLASSES = fetchData<[name: string, superclass?: string][]>("classes");

const superclasses = new Map<string, string | undefined>();
const subclasses = new Map<string, string[]>();
for (const [name] of CLASSES) subclasses.set(name, []);
for (const [name, superclass] of CLASSES) {
  superclasses.set(name, superclass);
  if (superclass !== undefined) subclasses.get(superclass)?.push(name);
}

const MISSING_FIELDS: LuaMetatable<ReflectedClass> = {
  __index: (_, key) => {
    if (key !== "Serialized" && key !== "Display" && key !== "Permits") return;
    fail(
      `\`ReflectedClass.${key}\` exists in Roblox but is not emulated\n\n` +
        "hint: Stub `GetClass` or `GetClasses` of ReflectionService",
    );
  },
};

function reflect(name: string): ReflectedClass {
  const reflected: ReflectedClass = {
    Name: name,
    Superclass: superclasses.get(name),
    Subclasses: table.clone(subclasses.get(name)!),
  };
  return setmetatable(reflected, MISSING_FIELDS);
}

function passes(name: string | undefined, base: unknown): boolean {
  if (name === undefined) return false;
  return base === undefined || name === base || passes(superclasses.get(name), base);
}

function baseOf(filter: unknown, position: number, callee: string): unknown {
  if (filter === undefined) return undefined;
  if (!typeIs(filter, "table")) badArgument(position, callee, "table", filter);
  return (filter as { IsA?: unknown }).IsA;
}

export const behaviours: Record<string, Behaviour> = {
  ReflectionService: {
    methods: {
      GetClass: (_, className, filter) => {
        const name = stringArgument(className, 1);
        const base = baseOf(filter, 2, "GetClass");
        return subclasses.has(name) && passes(name, base) ? reflect(name) : undefined;
      },
      GetClasses: (_, filter) => {
        const base = baseOf(filter, 1, "GetClasses");
        return CLASSES.filter(([name]) => passes(name, base)).map(([name]) => reflect(name));
      },
    },
  },
};
