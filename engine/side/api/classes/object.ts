import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { propertyFacts } from "../../tree/class";
import { signalOf } from "../../tree/events";
import { memberOf } from "../../tree/members";
import { isA, type Node } from "../../tree/node";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

/** The RBXScriptSignal for a property's or an attribute's changes. */
export function changeSignal(node: Node, key: string, suffix = "Changed"): RBXScriptSignal {
  const { handleOf } =
    importModule<typeof import("../../../values/signal-handles")>("values/signal-handles");
  return handleOf(signalOf(node, key, key.sub(2) + suffix));
}

/** The canonical name of a property that a script names. */
export function propertyArgument(node: Node, value: unknown): string {
  const name = stringArgument(value, 1);
  const member = memberOf(node.class, name);
  if (member && member.kind === "property") return member.name;
  if (propertyFacts(node.class, name)) fail(`${name} is not a scriptable property.`);
  fail(`${name} is not a valid property name.`);
}

export const behaviours: Record<string, Behaviour> = {
  Object: {
    properties: { ClassName: { get: (node) => node.class.name } },
    methods: {
      IsA: (node, className) => isA(node, stringArgument(className, 1)),
      GetPropertyChangedSignal: (node, name) =>
        changeSignal(node, `.${propertyArgument(node, name)}`),
    },
  },
};
