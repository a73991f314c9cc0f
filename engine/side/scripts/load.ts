import { sideGlobals } from "./environment";
import { sourceOf } from "./source";
import { compile, fetchData, load, type Loaded } from "../../host";
import { handleOf } from "../tree/handle";
import { fullNameOf, type Node } from "../tree/node";

export type Require = (target: unknown) => unknown;

const environmentMetatable = { __index: sideGlobals, __metatable: "The metatable is locked" };

/** Compiles a script into a new function. `globals`, if given, becomes its environment. */
export function loadScript(node: Node, requireFromHere: Require, globals?: object): Loaded {
  const own = (globals ?? {}) as Record<string, unknown>;
  own.require ??= requireFromHere;
  own.script = handleOf(node);
  const environment = setmetatable(own, environmentMetatable as never);
  const name = fullNameOf(node);
  if (!node.source) return compile(sourceOf(node), name, environment);
  // A worker asks for a chunk only once, so the tool would not learn which file a clone's name means.
  if (node.placeId === undefined) fetchData(`clone/${node.source.id}/${name}`);
  return load(node.source.chunk!, name, environment);
}
