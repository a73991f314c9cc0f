// The way of every change: wait for a turn, plan, pass middleware, commit, notify.
import { awaitThenable, isThenable } from "../../shared/thenable";
import type { Args } from "../../shared/varargs";
import type { Node, Table } from "./node";
import { deliver, post } from "./notices";
import { COMMITTED, type Outcome, middlewareThreads, Ticket } from "./outcome";
import { drain, queueOf } from "./queue";
import { callMiddleware } from "./payload";

/** The new state of each plain depot that a change touches. */
export type Plan = Map<Node, unknown>;

export interface Change {
  /** The depot that was asked. */
  readonly target: Node;
  readonly action: string;
  readonly payload: Args;
  readonly skipsMiddleware?: boolean;
  /** Called when the change has its turn, so that it builds on all before it. */
  readonly plan: () => Plan;
}

const DESTROYED = "The depot was destroyed";

/** The depots that a change concerns, parts first. */
function concerned(target: Node, plan: Plan): ReadonlyArray<Node> {
  const [first] = next(plan);
  if (first === undefined) return target.lineage;
  if (next(plan, first)[0] === undefined) return first.lineage;
  const found = new Set<Node>();
  for (const [node] of plan) for (const each of node.lineage) found.add(each);
  const nodes = [...found];
  nodes.sort((left, right) => left.id < right.id);
  return nodes;
}

/** A depot's state under a plan, which must already hold that of its combined parts. */
function stateUnder(plan: Plan, node: Node): unknown {
  if (!node.parts) return plan.get(node) ?? node.state;
  let copy: Table | undefined;
  for (const [name, part] of node.parts) {
    const state = plan.get(part) ?? part.state;
    if (state === (node.state as Table).get(name)) continue;
    copy ??= table.clone(node.state as Table);
    copy.set(name, state);
  }
  return copy ? table.freeze(copy) : node.state;
}

function commit({ target, action }: Change, plan: Plan): void {
  for (const node of concerned(target, plan)) {
    const oldState = node.state;
    node.state = stateUnder(plan, node);
    post(node, action, node.state, oldState);
  }
}

function hasMiddleware(change: Change, plan: Plan): boolean {
  if (change.skipsMiddleware) return false;
  for (const node of concerned(change.target, plan)) if (node.middleware.size() > 0) return true;
  return false;
}

/** What middleware answered. Waits for a Promise or a future, and throws if that fails. */
export function awaitAnswer(answer: unknown): unknown {
  if (!isThenable(answer)) return answer;
  const [isResolved, value] = awaitThenable(answer);
  return isResolved ? value : error(value, 0);
}

function approves({ target, action, payload }: Change, plan: Plan): boolean {
  const preview = table.clone(plan);
  for (const node of concerned(target, plan)) {
    const newState = stateUnder(preview, node);
    preview.set(node, newState);
    for (const { middleware } of node.middleware) {
      const answer = awaitAnswer(callMiddleware(middleware, action, newState, node.state, payload));
      if (answer === undefined || answer === false) return false;
    }
  }
  return true;
}

function fail(change: Change, ticket: Ticket, reason: unknown): void {
  warn(`Depot: "${change.action}" failed and changed nothing: ${tostring(reason)}`);
  ticket.settle("failed", reason);
}

function decide(change: Change, plan: Plan, ticket: Ticket): void {
  const { target } = change;
  queueOf(target).inMiddleware += 1;
  middlewareThreads.add(coroutine.running());
  const [ok, verdict] = pcall(() => !hasMiddleware(change, plan) || approves(change, plan));
  middlewareThreads.delete(coroutine.running());
  queueOf(target).inMiddleware -= 1;

  if (!ok) return fail(change, ticket, verdict);
  if (target.destroyed) return ticket.settle("failed", DESTROYED);
  if (!verdict) return ticket.settle("vetoed");
  commit(change, plan);
  deliver();
  ticket.settle("committed");
}

function enqueue(change: Change): Outcome {
  const ticket = new Ticket();
  queueOf(change.target).waiting.push(() => {
    if (change.target.destroyed) return ticket.settle("failed", DESTROYED);
    const [ok, plan] = pcall(change.plan);
    if (ok) decide(change, plan, ticket);
    else fail(change, ticket, plan);
  });
  return ticket;
}

export function submit(change: Change): Outcome {
  const queue = queueOf(change.target);
  if (queue.inMiddleware > 0 || queue.waiting.size() > 0) return enqueue(change);

  const plan = change.plan();
  if (!hasMiddleware(change, plan)) {
    commit(change, plan);
    deliver();
    return COMMITTED;
  }
  const ticket = new Ticket();
  task.spawn(() => {
    decide(change, plan, ticket);
    drain(change.target);
  });
  return ticket;
}
