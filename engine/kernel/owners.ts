// Who is running. Threads, connections and timers have an owner, so that they can be stopped.
import { worldGlobals } from "./builtins";

/** What a server and its clients know of the game that they play. */
export interface ServerFacts {
  readonly placeId: number;
  readonly gameId: number;
  readonly jobId: string;
  readonly isStudio: boolean;
  /** Empty, unless the server is reserved. */
  readonly privateServerId: string;
}

/** The spec's own world, or a server or client of a started game. */
export interface Side {
  readonly kind: "own" | "server" | "client";
  /** How output and failures name it. */
  readonly name: string;
  /** Absent in the spec's own world. */
  readonly server?: ServerFacts;
  /** Owns the engine's own work, which outlives the script that asked for it. */
  readonly owner: Owner;
  /** Loads this side's copy of a module. `openSide` sets it. */
  readonly importModule: <Module>(path: string) => Module;
  hasEnded: boolean;
  /** Run once, when it ends. */
  readonly onEnd: Array<() => void>;
}

/** A running Script, or a whole side. */
export interface Owner {
  readonly side: Side;
  isStopped: boolean;
}

export function createSide(kind: Side["kind"], name: string, server?: ServerFacts): Side {
  const owner = { isStopped: false } as { side: Side; isStopped: boolean };
  return (owner.side = {
    kind,
    name,
    server,
    owner,
    hasEnded: false,
    onEnd: [],
  } as unknown as Side);
}

/** Nothing of the side runs after this. Its instances can still be read. */
export function endSide(side: Side): void {
  if (side.hasEnded) return;
  side.hasEnded = true;
  for (const release of side.onEnd) release();
  side.onEnd.clear();
}

export const OWN_WORLD = createSide("own", "Spec");

export function hasStopped(owner: Owner): boolean {
  return owner.isStopped || owner.side.hasEnded;
}

/** Of threads, and of callbacks. */
const owners = new WeakMap<thread | Callback, Owner>();

/** Holds for the thread that set it, and for the coroutines that scripts resume by themselves. */
let acting = OWN_WORLD.owner;
let actingThread: thread | undefined;

export function currentOwner(): Owner {
  const thread = coroutine.running();
  return thread === actingThread ? acting : (owners.get(thread) ?? acting);
}

export function currentSide(): Side {
  return currentOwner().side;
}

export function ownerOf(work: thread | Callback): Owner | undefined {
  return owners.get(work);
}

export function setOwner(work: thread | Callback, owner: Owner): void {
  owners.set(work, owner);
}

/** The owner of what is now being hung on `side`. A spec's doing counts as that side's. */
export function ownerOn(side: Side): Owner {
  const owner = currentOwner();
  return owner.side === side ? owner : side.owner;
}

function setActing(owner: Owner, thread: thread | undefined): void {
  const { side } = owner;
  // A VM that ends a job at a limit reads this, to say whose doing that was.
  if (side !== acting.side) worldGlobals["running side"] = side === OWN_WORLD ? "" : side.name;
  acting = owner;
  actingThread = thread;
}

/** Inside `actAs`: passes on to another owner, which spares a call for each. */
export function passTo(owner: Owner): void {
  setActing(owner, actingThread);
}

/** Calls `run`, which must not yield, as `owner`. */
export function actAs<First, Second>(
  owner: Owner,
  run: (first: First, second: Second) => void,
  first?: First,
  second?: Second,
): void {
  const outer = acting;
  const outerThread = actingThread;
  setActing(owner, coroutine.running());
  const [succeeded, thrown] = pcall(run, first as First, second as Second);
  setActing(outer, outerThread);
  if (!succeeded) error(thrown, 0);
}
