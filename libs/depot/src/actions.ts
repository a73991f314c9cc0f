import { checkType } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { type Args, pack } from "../../shared/varargs";
import { type Plan, submit } from "./change";
import { same } from "../../shared/values";
import { type Node, nodeOf, sealed, type Table } from "./node";
import { checkCascade } from "./notices";
import type { Outcome } from "./outcome";
import { callMutator } from "./payload";
import { queueOf } from "./queue";

function refuseAction(node: Node, action: unknown): never {
  const names = new Array<string>();
  for (const [name] of node.owners) names.push(`"${name}"`);
  names.sort();
  const hint = names.isEmpty() ? "This depot has no mutators" : `Use one of ${names.join(", ")}`;
  misuse(`depot:dispatch: there is no action "${tostring(action)}". ${hint}`);
}

function mutate(owner: Node, action: string, payload: Args): Plan {
  const before = owner.state;
  const after = callMutator(owner.mutators.get(action)!, before, payload);
  if (after === undefined) {
    misuse(`depot:dispatch: the mutator "${action}" returned nil. Return the new state`);
  }
  // Committing now would overwrite whatever happened meanwhile.
  if (!same(owner.state, before) || queueOf(owner).inMiddleware > 0) {
    misuse(
      `depot:dispatch: another action ran during the mutator "${action}". A mutator must not dispatch or yield: do that in a listener or in middleware`,
    );
  }
  return new Map([[owner, sealed(after)]]);
}

export function dispatch(depot: unknown, action: string, payload: Args): Outcome {
  const target = nodeOf("depot:dispatch", depot);
  const owner = target.owners.get(action) ?? refuseAction(target, action);
  checkCascade("depot:dispatch");
  return submit({ target, action, payload, plan: () => mutate(owner, action, payload) });
}

/** Shares a state out among the plain depots below `node`. */
function divide(node: Node, state: unknown, path: string, shares: Plan): void {
  if (state === undefined) misuse(`depot:setState: ${path} is nil. Pass the whole state`);
  if (!node.parts) {
    shares.set(node, sealed(state));
    return;
  }
  checkType("depot:setState", path, state, "table");
  for (const [name] of state as Map<string, unknown>) {
    if (!node.parts.has(name)) misuse(`depot:setState: ${path}.${name} is no part. Leave it out`);
  }
  for (const [name, part] of node.parts) {
    divide(part, (state as Table).get(name), `${path}.${name}`, shares);
  }
}

export function setState(target: Node, state: unknown): Outcome {
  checkCascade("depot:setState");
  const shares: Plan = new Map();
  divide(target, state, "state", shares);
  const plan = (): Plan => {
    for (const [node, share] of shares) if (share === node.state) shares.delete(node);
    return shares;
  };
  return submit({ target, action: "__SETSTATE__", payload: pack(), plan });
}
