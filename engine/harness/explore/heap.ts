// Follows what scripts hold. It never enters the engine's own tables, so those get no blame.
import type { Machine } from "../../game/machines";
import { variablesOf } from "../../host";
import { luauDebug } from "../../kernel/builtins";
import { anyNodeBehind } from "../../side/tree/handle";
import { findAncestor, fullNameOf, type Node } from "../../side/tree/node";
import { signalBehind } from "../../values/signal-handles";
import { rootOf } from "./paths";
import { isScriptCode, listenersOf, type Roots } from "./roots";
import { BOTS } from "./session";

/** Such as `sessions[…]`, with a line of the script that has the variable. */
export interface Holder {
  label: string;
  variable?: string;
  position: string;
}

/** `route` is the way from the last variable. `collection` is the last one that was passed. */
interface Reached {
  value: unknown;
  route: Holder;
  collection?: Holder;
}

export function positionOf(callback: Callback): string {
  const [source, line] = luauDebug.info(callback, "sl");
  return `${source}:${line}`;
}

/** Whether a key is a field that the script spells out, and not an id. */
function isFieldName(key: unknown): key is string {
  if (!typeIs(key, "string") || key.match("^[%a_]+$")[0] === undefined) return false;
  return !BOTS.includes(key);
}

/** Calls `visit` once for each instance that the side's scripts can still reach. */
export function visitHeld(
  machine: Machine,
  roots: Roots,
  visit: (node: Node, holder: Holder) => void,
): void {
  const queue: Reached[] = [];
  const seen = new Set<unknown>();
  const add = (value: unknown, route: Holder, collection?: Holder) => {
    const kind = type(value);
    const mayHold =
      kind === "table" || kind === "function" || kind === "userdata" || kind === "thread";
    if (!mayHold || seen.has(value)) return;
    seen.add(value);
    queue.push({ value, route, collection });
  };
  const addVariables = (list: [string, unknown][] | undefined, position: string, from: Reached) => {
    for (const [name, value] of list ?? []) {
      const variable = name !== "" ? name : undefined;
      add(value, { label: variable ?? "(a variable)", variable, position }, from.collection);
    }
  };

  function enterTable(holder: object, { route, collection }: Reached): void {
    const metatable = getmetatable(holder);
    // The collector may not have got to what a weak table lists.
    if (typeIs(metatable, "table") && rawget(metatable, "__mode") !== undefined) return;
    add(metatable, route, collection);
    const entry = { ...route, label: `${route.label}[…]` };
    for (const [key, value] of pairs(holder as Map<unknown, unknown>)) {
      if (!isFieldName(key)) {
        add(key, entry, entry);
        add(value, entry, entry);
      } else if (route.label === "") add(value, { ...route, label: key }, collection);
      else {
        // Each link of a list counts as the same place.
        const isLink = route.label.sub(-key.size() - 1) === `.${key}`;
        add(value, isLink ? route : { ...route, label: `${route.label}.${key}` }, collection);
      }
    }
  }

  function enterThread(thread: thread, from: Reached): void {
    if (coroutine.status(thread) !== "suspended") return;
    for (let level = 0; ; level++) {
      const [callback] = luauDebug.info(thread, level, "f") as LuaTuple<[Callback?]>;
      if (!callback) return;
      if (!isScriptCode(callback)) continue;
      add(callback, from.route, from.collection);
      const [source, line] = luauDebug.info(thread, level, "sl");
      addVariables(variablesOf?.(thread, level), `${source}:${line}`, from);
    }
  }

  function enter(reached: Reached): void {
    const { value, route, collection } = reached;
    if (typeIs(value, "table")) return enterTable(value, reached);
    if (typeIs(value, "thread")) return enterThread(value, reached);
    if (typeIs(value, "function")) {
      if (!isScriptCode(value)) return;
      addVariables(variablesOf?.(value), positionOf(value), reached);
      return add(getfenv(value as never), { label: "", position: positionOf(value) }, collection);
    }
    const node = anyNodeBehind(value);
    if (node) visit(node, collection ?? route);
    const signal = signalBehind(value);
    for (const each of signal ? [signal] : [...(node?.signals ?? new Map())].map(([, s]) => s)) {
      for (const listener of listenersOf(each)) add(listener, route, collection);
    }
  }

  const { side } = machine;
  const { sideGlobals } = side.importModule<typeof import("../../side/scripts/environment")>(
    "side/scripts/environment",
  );
  const { loadedModules } =
    side.importModule<typeof import("../../side/scripts/require")>("side/scripts/require");
  const root = rootOf(machine);
  for (const name of ["_G", "shared"]) add(sideGlobals[name], { label: name, position: "" });
  for (const { node, value } of loadedModules()) {
    if (!findAncestor(node, (each) => each === root)) continue;
    add(value, { label: node.name, variable: node.name, position: `${fullNameOf(node)}:1` });
  }
  const nowhere = { label: "", position: "" };
  for (const { listener } of roots.connections) add(listener, nowhere);
  for (const work of [...roots.callbacks, ...roots.threads]) add(work, nowhere);
  let entered = 0;
  while (entered < queue.size()) enter(queue[entered++]);
}
