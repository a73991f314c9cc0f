import { isCallable } from "../../../shared/values";
import { config } from "../config";
import { host } from "../host";
import { getGlobal, type Globals, setGlobal, stopCachingGlobals } from "./environment";
import { replaceMember } from "./imports";
import { newError } from "../../../shared/error";
import { fullName, libraryBehind, originals } from "./global-env";
import { writableLibrary } from "./libraries";
import { createMock } from "./mock-function";
import { addRestorer, mockBehind } from "./registry";
import { slots, spyOnSlot } from "./slots";
import type { Mock } from "./types";

type Table = Map<unknown, unknown>;

/** Puts a spy in place, and returns what takes it away. */
type Install = (spy: Mock, forwarder: Callback) => () => void;

function refuse(key: unknown, reason: string): never {
  error(newError(`Cannot spy the ${key} property because ${reason}`));
}

function callable(key: unknown, value: unknown): Callback {
  if (isCallable(value)) return value;
  refuse(key, `it is not a function or callable table; ${typeOf(value)} given instead`);
}

function spyOver(original: Callback, install: Install, isLasting = false): Mock {
  const [spy, forwarder] = createMock(original, { restore: () => restore(), isLasting });
  const restore: () => void = addRestorer(install(spy, forwarder));
  return spy;
}

function spyOnGlobal(library: string, key: string): Mock {
  const path = fullName(library, key);
  const slot = slots.get(path);
  if (slot) return spyOnSlot(slot);
  if (path === "require") refuse(key, "each module has its own. Use `jest.mock`");
  const members = library === "" ? undefined : writableLibrary(library);
  const original = callable(key, members ? members[key] : getGlobal(key));
  const assign = (value: unknown) => {
    if (members) members[key] = value;
    else setGlobal(key, value);
  };
  const install: Install = (_, forwarder) => {
    stopCachingGlobals();
    originals.set(path, original);
    assign(forwarder);
    return () => {
      originals.delete(path);
      assign(original);
    };
  };
  return mockBehind(original) ?? spyOver(original, install, true);
}

function spyOnInstance(instance: Instance, key: string): Mock {
  const { stubMethod } = host;
  if (!stubMethod) refuse(key, "only `studless test` can replace the methods of an Instance");
  const original = callable(key, (instance as unknown as Globals)[key]);
  return mockBehind(original) ?? spyOver(original, (_, call) => stubMethod(instance, key, call));
}

/** The copies of callable tables that hold a spy, which `mockBehind` cannot tell from others. */
const spiedCopies = new WeakMap<object, Mock>();

/** The spy takes over `__call` in a copy, so that the table's other members still work. */
function spyOnCallableTable(object: Table, key: unknown, original: object, undo: () => void): Mock {
  const metatable = getmetatable(original) as { __call: Callback };
  return spyOver(metatable.__call, (spy, forwarder) => {
    const copy = setmetatable(table.clone(original), { ...metatable, __call: forwarder } as never);
    spiedCopies.set(copy, spy);
    replaceMember(object, key, copy);
    return undo;
  });
}

function spyOnTable(object: Table, key: unknown): Mock {
  const original = callable(key, object.get(key));
  const own = rawget(object, key);
  // An inherited mock is also called for other objects, so this one gets a spy of its own.
  const existing = own !== undefined && (mockBehind(own) ?? spiedCopies.get(own as object));
  if (existing) return existing;
  if (table.isfrozen(object as object)) {
    refuse(
      key,
      "its table is frozen. Spy on a global through `jest.globalEnv`, or replace a module with `jest.mock`",
    );
  }
  const undo = () => {
    if (!table.isfrozen(object as object)) replaceMember(object, key, own);
  };
  if (typeIs(original as unknown, "table") && !mockBehind(original)) {
    return spyOnCallableTable(object, key, original, undo);
  }
  // Luau would index a table that it finds under `__index`, not call it.
  const needsFunction = config.oldFunctionSpying === false || tostring(key).sub(1, 2) === "__";
  return spyOver(original, (spy, forwarder) => {
    replaceMember(object, key, needsFunction ? forwarder : spy);
    return undo;
  });
}

export function spyOn(object: unknown, key: unknown, accessType?: unknown): Mock {
  if (accessType !== undefined) refuse(key, `Luau has no "${accessType}" accessors`);
  if (key === undefined) error(newError("No property name supplied"));
  if (typeIs(object, "Instance")) return spyOnInstance(object, tostring(key));
  if (!typeIs(object, "table")) {
    error(newError(`Cannot spyOn on a primitive value; ${typeOf(object)} given`));
  }
  const library = libraryBehind(object);
  if (library !== undefined) return spyOnGlobal(library, tostring(key));
  return spyOnTable(object as Table, key);
}
