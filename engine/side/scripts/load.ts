import { sideGlobals } from "./environment";
import { sourceOf } from "./source";
import { compile, load, type Loaded } from "../../host";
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
  return node.source
    ? load(node.source.chunk!, fullNameOf(node), environment)
    : compile(sourceOf(node), fullNameOf(node), environment);
}
