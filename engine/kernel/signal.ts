import { hasStopped, type Owner, type Side } from "./owners";
import { log } from "./output";
import { canDefer, defer, MAX_REENTRANCY, spawnThread, wake } from "./threads";
import type { Args } from "./varargs";

export interface Connection {
  readonly signal: Signal;
  /** A function to run in a new thread, or a thread that waits. */
  readonly listener: Callback | thread;
  readonly once: boolean;
  readonly owner: Owner;
  connected: boolean;
  /** `Disconnect` also drops calls that are already deferred; `Destroy` lets them run. */
  dropsPending: boolean;
}

export interface Signal {
  readonly name: string;
  readonly side: Side;
  /** Replaced, never shortened, so that a fire in progress keeps its place. */
  connections: Connection[];
  listenerCount: number;
  /** The RBXScriptSignal that scripts hold. */
  handle?: unknown;
  /** For remotes, which queue what is fired until somebody listens. */
  onConnect?: () => void;
  onDisconnect?: () => void;
  /** Whatever `Workspace.SignalBehavior` says. */
  isAlwaysDeferred?: boolean;
  /** How many of its immediate fires are under way, one within another. */
  depth?: number;
}

let isDeferred = false;

/** Follows `Workspace.SignalBehavior`. */
export function setSignalsDeferred(deferred: boolean): void {
  isDeferred = deferred;
}

export function areSignalsDeferred(): boolean {
  return isDeferred;
}

export function createSignal(side: Side, name: string): Signal {
  return { name, side, connections: [], listenerCount: 0 };
}

export function connect(
  signal: Signal,
  listener: Callback | thread,
  once = false,
  owner = signal.side.owner,
): Connection {
  const connection = { signal, listener, once, owner, connected: true, dropsPending: false };
  signal.connections.push(connection);
  signal.listenerCount++;
  signal.onConnect?.();
  return connection;
}

function detach(connection: Connection): void {
  if (!connection.connected) return;
  connection.connected = false;
  const { signal } = connection;
  signal.listenerCount--;
  const isMostlyDead = signal.listenerCount * 2 < signal.connections.size();
  if (isMostlyDead) signal.connections = signal.connections.filter((kept) => kept.connected);
  signal.onDisconnect?.();
}

export function disconnect(connection: Connection): void {
  connection.dropsPending = true;
  detach(connection);
}

export function disconnectAll(signal: Signal): void {
  for (const connection of signal.connections) connection.connected = false;
  signal.connections = [];
  signal.listenerCount = 0;
}

function call({ listener, owner }: Connection, args: Args): void {
  if (typeIs(listener, "thread")) wake(listener, args);
  else spawnThread(listener, args, owner);
}

/** Newest connection first. `copy` gives each arguments of its own, as Bindables and remotes do. */
export function fire(signal: Signal, args: Args, copy?: (args: Args) => Args): void {
  const { connections, depth = 0 } = signal;
  const defers = isDeferred || signal.isAlwaysDeferred;
  if (defers ? !canDefer() : depth >= MAX_REENTRANCY) {
    return log("uncaught", `Maximum event re-entrancy depth exceeded for ${signal.name}`);
  }
  signal.depth = depth + 1;
  for (const index of $range(connections.size() - 1, 0, -1)) {
    const connection = connections[index];
    if (hasStopped(connection.owner)) disconnect(connection);
    if (!connection.connected) continue;
    if (connection.once) detach(connection);
    const own = copy ? copy(args) : args;
    if (defers)
      defer(() => connection.dropsPending || call(connection, own), signal.name, connection.owner);
    else call(connection, own);
  }
  signal.depth = depth;
}
