// The attributes that are not plain properties.
import { checkFunction } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { onCleanup, type Owner, untrack } from "../../../signals/src";
import { selfPlaced } from "./mount";
import { type Connector, listen } from "./events";
import { callMethod } from "./methods";

/** Directives apply in this order, after the properties. The parent is set at `Place`. */
export const enum Stage {
  Listen,
  Place,
  Call,
  Ref,
}

export interface Directive {
  readonly stage: Stage;
  /** Its place in the tag, which the plugin writes after the name, as in `fn:AddTag#4`. */
  readonly place?: number;
  /** Whether a function given as its value runs again when a signal that it read changes. */
  readonly tracksFunctions?: boolean;
  /** The event of a plain `on:` key, whose handler needs no owner until it first runs. */
  readonly event?: string;
  readonly apply: (instance: Instance, value: unknown, owner: Owner | undefined) => void;
}

const CONNECTORS = new Map<string, Connector>([
  ["on", "Connect"],
  ["once", "Once"],
  ["parallel", "ConnectParallel"],
]);

const METHOD_PREFIXES = new Map([
  ["fn", ""],
  ["get", "Get"],
  ["set", "Set"],
]);

function giveRef(instance: Instance, ref: unknown): void {
  checkFunction(instance.ClassName, "Ref", ref);
  untrack(() => ref(instance));
}

function place(instance: Instance, parent: unknown): void {
  instance.Parent = (typeIs(parent, "function") ? parent() : parent) as Instance | undefined;
  selfPlaced.add(instance);
  onCleanup(() => selfPlaced.delete(instance));
}

function parse(key: string): Directive | false {
  const [unplaced, position] = key.match("^(.+)#(%d+)$") as LuaTuple<[string?, string?]>;
  if (unplaced !== undefined) {
    const directive = parse(unplaced);
    return directive && { ...directive, place: tonumber(position), event: undefined };
  }
  const [prefix, name] = key.match("^(%a+):(.*)$") as LuaTuple<[string?, string?]>;
  if (prefix === undefined || name === undefined) {
    // A callback, such as `OnInvoke`, is the one kind of property that holds a function.
    if (key.match("^On%u")[0] === undefined) return false;
    const apply = (instance: Instance, callback: unknown): void => {
      (instance as unknown as Record<string, unknown>)[key] = callback;
    };
    return { stage: Stage.Listen, apply };
  }
  const connector = CONNECTORS.get(prefix);
  if (connector !== undefined) {
    return {
      stage: Stage.Listen,
      event: prefix === "on" && name !== "Destroying" ? name : undefined,
      apply: (instance, value, owner) => listen(instance, name, connector, value, owner),
    };
  }
  const verb = METHOD_PREFIXES.get(prefix);
  if (verb === undefined) {
    misuse(`${key} has an unknown prefix. Use on:, once:, parallel:, fn:, get: or set:`);
  }
  return {
    stage: Stage.Call,
    tracksFunctions: true,
    apply: (instance, value) => callMethod(instance, verb + name, value),
  };
}

/** The directive that each key names, or false for a property. Keys are parsed as they are met. */
export const directives = setmetatable<Record<string, Directive | false>>(
  {
    Ref: { stage: Stage.Ref, apply: giveRef },
    Parent: { stage: Stage.Place, tracksFunctions: true, apply: place },
  },
  { __index: (known, key) => (known[key as string] = parse(key as string)) },
);
