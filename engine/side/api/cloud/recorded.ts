import { calls } from "../../../cloud/calls";
import { thisSide } from "../../../host";
import { apply, type Args, prepend, spread, variadicAfter } from "../../../kernel/varargs";
import { copyArguments } from "../../../values/transfer";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import type { Methods } from "../lazy-methods";

/** The same methods, which also leave a record of each call that succeeds for `harness.calls`. */
export function recorded(methods: Methods): Methods {
  const recording: Methods = {};
  for (const [method, run] of pairs(methods)) {
    recording[method] = variadicAfter((node: Node, given: Args) => {
      const results = apply(run, prepend(node, given));
      const args = [...spread(copyArguments(given))];
      calls.push({ side: thisSide.name, target: handleOf(node), method, args });
      return spread(results);
    });
  }
  return recording;
}

/** For a method that has no effect beside its record. */
export const nothing = (): undefined => undefined;
