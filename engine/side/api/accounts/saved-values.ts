// `Player:SaveNumber` and its like, which came before data stores.
import { numberArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { cloneTree } from "../../tree/clone";
import { handleOf, nodeArgument } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { userIdOf } from "../cloud/arguments";
import type { Methods } from "../lazy-methods";

/** Roblox no longer stores them, so they last only as long as this server. */
const saved = new Map<string, unknown>();

export const methods: Methods = { WaitForDataReady: () => true };

function define(kind: string, check: (value: unknown) => unknown, give: (value: never) => unknown) {
  const idOf = (player: Node, key: unknown) => {
    requireSide("server", "A player's saved values can only be used by the server");
    return `${userIdOf(player)} ${kind} ${stringArgument(key, 1)}`;
  };
  methods[`Save${kind}`] = (player, key, value) => {
    saved.set(idOf(player, key), check(value));
  };
  methods[`Load${kind}`] = (player, key) => give(saved.get(idOf(player, key)) as never);
}

define(
  "Boolean",
  (value) => typedArgument("boolean", value, 2),
  (value?: boolean) => value ?? false,
);
define(
  "Number",
  (value) => numberArgument(value, 2),
  (value?: number) => value ?? 0,
);
define(
  "String",
  (value) => stringArgument(value, 2),
  (value?: string) => value ?? "",
);
define(
  "Instance",
  (value) => cloneTree(nodeArgument(value, 2)),
  (node?: Node) => handleOf(node && cloneTree(node)),
);
