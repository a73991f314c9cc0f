// Effects that only a renderer would show.
import { numberArgument } from "../../../kernel/arguments";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { nothing, recorded } from "../cloud/recorded";

function emit(_: Node, count: unknown): void {
  if (count !== undefined) numberArgument(count, 1);
}

export const methods: Behaviour["methods"] = recorded({ Emit: emit, Clear: nothing });
