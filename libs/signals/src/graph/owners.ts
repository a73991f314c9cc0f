// Roots and scopes, and what can be attached to the current owner.
import { misuse } from "../../../shared/misuse";
import { checkBody } from "../checks";
import { describe, HANDLER, NAME, ownHandler, record } from "./failures";
import { type Computation, current, type OwnerNode, type Scope } from "./state";
import { adopt, hostUnder, release } from "./tree";
import { flush } from "./update";
import { attempt, expectRoom } from "./worker";

/** A root, scope, memo or effect. What is made under it is disposed with it. */
export interface Owner {
  readonly isDisposed: boolean;
  apply<T>(body: () => T): T;
}

/** Stands for a context that was given nil. */
const NIL = {};

function enter<T>(
  owner: OwnerNode | false,
  body: (argument: T) => unknown,
  argument?: T,
): LuaTuple<[ok: boolean, result: unknown]> {
  const { owner: outer, listener } = current;
  current.owner = owner;
  current.listener = false;
  const [ok, result] = attempt(body, argument);
  current.owner = outer;
  current.listener = listener;
  return $tuple(ok, ok ? result : describe(result, owner, body));
}

function runScope<T>(body: (dispose: () => void) => T, isOwned: boolean, name?: string): T {
  expectRoom();
  const parent = current.owner;
  // Eight fields: one more would double the table's size.
  const scope: Scope = {
    parent,
    host: hostUnder(parent),
    lastChild: false,
    older: false,
    newer: false,
    cleanups: false,
    isDisposed: false,
    contexts: name !== undefined && new Map([[NAME, name]]),
  };
  if (parent && isOwned) adopt(parent, scope);
  function dispose(): void {
    release(scope);
    flush();
  }
  const [ok, result] = enter(scope, body, dispose);
  if (ok) {
    if (scope.isDisposed) dispose();
    return result as T;
  }
  // The caller gets no result, so nobody else could dispose what was half built.
  const handler = ownHandler(scope);
  if (handler || current.holds === 0) record(result, handler);
  dispose();
  if (!handler) error(result, 0);
  return undefined as T;
}

/** Runs `body` under an owner that lasts until `dispose` is called. Contexts reach into it. */
export function createRoot<T>(body: (dispose: () => void) => T): T {
  checkBody("createRoot", body);
  return runScope(body, false);
}

/** As `createRoot`, but also disposed with the current owner. Errors below it carry `name`. */
export function createScope<T>(body: (dispose: () => void) => T, name?: string): T {
  checkBody("createScope", body);
  return runScope(body, true, name);
}

/** Runs `body`, untracked, under an owner that was kept from earlier. */
export function runWithOwner<T>(owner: Owner | undefined, body: () => T): T {
  if (owner !== undefined && (!typeIs(owner, "table") || owner.isDisposed === undefined)) {
    misuse(`runWithOwner takes what getOwner gave, but got ${typeOf(owner)}`);
  }
  checkBody("runWithOwner", body);
  const node = owner as (Owner & OwnerNode) | undefined;
  const [ok, result] = enter(node || false, body);
  if (node && node.isDisposed) {
    release(node);
    flush();
  }
  if (!ok) error(result, 0);
  return result as T;
}

const OWNER = { __index: { apply: runWithOwner } } as unknown as LuaMetatable<OwnerNode>;

export function getOwner(): Owner | undefined {
  const owner = current.owner;
  // Most owners are never asked for, and are quicker without a metatable.
  return owner ? (setmetatable(owner, OWNER) as OwnerNode & Owner) : undefined;
}

/** Runs `cleanup` before the current owner runs again, or with `true` when it is disposed. */
export function onCleanup(cleanup: (isFinal: boolean) => void): void {
  checkBody("onCleanup", cleanup);
  const owner = current.owner;
  if (!owner) warn("onCleanup was called outside createRoot, so its function will never run");
  else if (owner.cleanups) owner.cleanups.push(cleanup);
  else owner.cleanups = [cleanup];
}

export function provide(caller: string, key: object, value: unknown): void {
  const owner = current.owner;
  if (!owner) misuse(`${caller} needs an owner. Call it inside createRoot`);
  if (value === undefined) value = NIL;
  if (owner.contexts) owner.contexts.set(key, value);
  else owner.contexts = new Map([[key, value]]);
  // A computation is only emptied before its next run if it has children or cleanups.
  if (owner.run !== undefined) owner.cleanups ||= [];
}

export function lookUp<T>(key: object, fallback: T): T {
  let owner = current.owner;
  while (owner) {
    const contexts = owner.contexts;
    if (contexts) {
      const value = contexts.get(key);
      if (value !== undefined) return (value === NIL ? undefined : value) as T;
    }
    if (owner.provides === key) return (owner as Computation).value as T;
    owner = owner.parent;
  }
  return fallback;
}

/** Takes the errors of the computations below the current owner. */
export function onError(handler: (problem: unknown) => void): void {
  checkBody("onError", handler);
  const earlier = current.owner && ownHandler(current.owner);
  if (!earlier) return provide("onError", HANDLER, handler);
  provide("onError", HANDLER, (problem: unknown) => {
    earlier(problem);
    handler(problem);
  });
}
