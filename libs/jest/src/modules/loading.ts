// Runs each module's body once. Nothing here catches an error, so a failure keeps its whole stack.
import { newError } from "../../../shared/error";

/** A module, or the name of one that is not an instance. */
export type ModuleId = ModuleScript | string;

export interface Entry {
  id: ModuleId;
  value?: unknown;
  /** Set until the body returns, and for ever if it throws. */
  run?: { thread: thread; body: Callback; order: number };
}

export type Cache = Map<ModuleId, Entry>;

const unfinished = new Set<Entry>();

/** The module that each thread is waiting for another thread to load. */
const awaited = new WeakMap<thread, Entry>();

let runsSoFar = 0;

function nameOf(id: ModuleId): string {
  return typeIs(id, "string") ? id : id.GetFullName();
}

/** Only the stack tells a body that is under way from one that threw. */
function isUnderWay({ run }: Entry): boolean {
  if (!run || coroutine.status(run.thread) === "dead") return false;
  for (let level = 0; ; level++) {
    const [frame] = debug.info(run.thread, level, "f");
    if (frame === undefined || frame === run.body) return frame !== undefined;
  }
}

/** `entry`, and the modules that its thread has gone on to require. */
function requiredSince(entry: Entry): Entry[] {
  const { thread, order } = entry.run!;
  return [...unfinished]
    .filter((each) => each.run!.thread === thread && each.run!.order >= order && isUnderWay(each))
    .sort((a, b) => a.run!.order < b.run!.order);
}

function refuseCycle(first: Entry): void {
  const names = new Array<string>();
  let entry: Entry | undefined = first;
  while (entry && isUnderWay(entry)) {
    for (const { id } of requiredSince(entry)) names.push(nameOf(id));
    const thread: thread = entry.run!.thread;
    if (thread === coroutine.running()) {
      names.push(names[0]);
      error(newError(`Requested module was required recursively: ${names.join(" -> ")}`));
    }
    entry = awaited.get(thread);
  }
}

/** A module's entry, once any other thread has loaded it. Nothing if it must be loaded anew. */
export function finished(cache: Cache, id: ModuleId): Entry | undefined {
  let entry = cache.get(id);
  while (entry?.run && isUnderWay(entry)) {
    refuseCycle(entry);
    awaited.set(coroutine.running(), entry);
    task.wait();
    awaited.delete(coroutine.running());
    if (entry.run) entry = cache.get(id);
  }
  if (!entry?.run) return entry;
  unfinished.delete(entry);
  return undefined;
}

/** `body` must be a function that no other load shares. */
export function load(cache: Cache, id: ModuleId, body: () => unknown): unknown {
  const entry: Entry = { id, run: { thread: coroutine.running(), body, order: ++runsSoFar } };
  cache.set(id, entry);
  unfinished.add(entry);
  entry.value = body();
  entry.run = undefined;
  unfinished.delete(entry);
  return entry.value;
}
