// What every service of Roblox's backend has: a speed, a log, and the failures that a test ordered.
import { currentFrame, FRAMES_PER_SECOND } from "../kernel/clock";
import { currentSide } from "../kernel/owners";
import { note, timeline } from "../kernel/timeline";
import { brief } from "../values/brief";

/** Beside its method, it has the fields by which a failure may pick it, such as `key`. */
export interface Request {
  method: string;
}

export interface Fault {
  filter: Partial<Request>;
  /** What went wrong, in the service's terms. */
  code: number | string;
  text: string;
  /** The request takes effect, and only its answer is lost. */
  isAfter: boolean;
  times: number;
}

/** What was used of a limit in the last minute, oldest first. */
interface Usage {
  uses: Map<number, { frame: number; amount: number }>;
  first: number;
  count: number;
  total: number;
}

export interface Backend {
  /** The seconds that one trip takes. */
  latency: number;
  faults: Fault[];
  /** Every request so far, oldest first. */
  sent: Request[];
  usage: Map<string, Usage>;
  /** Answers that a side remembers, by their holder and then by key. */
  answers: WeakMap<object, Map<string, { value: unknown; expiry: number }>>;
  /** Each empties some of what games and tests have stored. */
  onClear: Array<() => void>;
  /** Each forgets some of what tests have described, such as products. */
  onReset: Array<() => void>;
}

const backends: Backend[] = [];
const clearedByCleanup: Backend[] = [];

export function createBackend(options?: { outlivesCleanup: boolean }): Backend {
  const backend: Backend = {
    latency: 0,
    faults: [],
    sent: [],
    usage: new Map(),
    answers: new WeakMap(),
    onClear: [],
    onReset: [],
  };
  backends.push(backend);
  if (!options?.outlivesCleanup) clearedByCleanup.push(backend);
  return backend;
}

/** A map of what happens in a test. `harness.cleanup` empties it. */
export function stateOf<Key, Value>(backend: Backend): Map<Key, Value> {
  const map = new Map<Key, Value>();
  backend.onClear.push(() => map.clear());
  return map;
}

/** A map of what tests describe. Only a reset empties it. */
export function descriptionsOf<Key, Value>(backend: Backend): Map<Key, Value> {
  const map = new Map<Key, Value>();
  backend.onReset.push(() => map.clear());
  return map;
}

function clear(backend: Backend): void {
  backend.latency = 0;
  backend.faults = [];
  backend.sent = [];
  backend.usage.clear();
  backend.answers = new WeakMap();
  for (const empty of backend.onClear) empty();
}

export function clearBackends(): void {
  for (const backend of clearedByCleanup) clear(backend);
}

export function resetBackend(backend: Backend): void {
  clear(backend);
  for (const forget of backend.onReset) forget();
}

export function resetBackends(): void {
  for (const backend of backends) resetBackend(backend);
}

export function addFault(backend: Backend, fault: Fault): () => void {
  backend.faults.push(fault);
  return () => {
    backend.faults = backend.faults.filter((other) => other !== fault);
  };
}

function applies({ filter }: Fault, request: Request): boolean {
  for (const [field, wanted] of pairs(filter)) if (request[field] !== wanted) return false;
  return true;
}

function describe(request: Request): string {
  const fields: Partial<Request> = table.clone(request);
  fields.method = undefined;
  return `${request.method} ${brief(fields)}`;
}

/** Logs a request, and uses up the oldest fault that applies to it. */
export function receive<Given extends Request>(
  backend: Backend,
  request: Given,
): Fault | undefined {
  backend.sent.push(request);
  if (timeline.isOn) note("request", currentSide().name, describe(request));
  const index = backend.faults.findIndex((each) => each.times >= 1 && applies(each, request));
  if (index < 0) return undefined;
  const fault = backend.faults[index];
  if (--fault.times === 0) backend.faults.remove(index);
  note("fault", currentSide().name, `${request.method} is made to fail: ${fault.text}`);
  return fault;
}

/** Counts `amount` against the limit of this name, unless that would pass `perMinute`. */
export function use(backend: Backend, name: string, perMinute: number, amount = 1): boolean {
  let usage = backend.usage.get(name);
  if (!usage) backend.usage.set(name, (usage = { uses: new Map(), first: 0, count: 0, total: 0 }));
  const frame = currentFrame();
  for (; usage.first < usage.count; usage.first++) {
    const oldest = usage.uses.get(usage.first)!;
    if (oldest.frame > frame - 60 * FRAMES_PER_SECOND) break;
    usage.total -= oldest.amount;
    usage.uses.delete(usage.first);
  }
  if (usage.total + amount > perMinute) return false;
  usage.uses.set(usage.count++, { frame, amount });
  usage.total += amount;
  return true;
}
