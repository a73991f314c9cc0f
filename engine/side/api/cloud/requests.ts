// The way of a request to Roblox's backend and back.
import { type Backend, receive, type Request, use } from "../../../cloud/backend";
import { thisSide } from "../../../host";
import { currentFrame, framesIn } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import { requireYieldable, spawnThread, suspend, wake } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { allPlayers } from "../../tree/roster";
import { after } from "../../tree/work";

/** Yields for this long, and at least a frame. */
export function pause(seconds: number): void {
  requireYieldable();
  const thread = coroutine.running();
  after(seconds, () => wake(thread, pack()));
  suspend();
}

/** Yields for one trip to the backend. */
export function travel(backend: Backend): void {
  pause(backend.latency);
}

/** Runs work that may yield, in a thread that belongs to this side and to no script. */
export function inBackground(work: () => void): void {
  spawnThread(work, pack(), thisSide.owner);
}

/**
 * Yields until `serve` has run at the backend, and returns or throws what it does.
 * `reach` stands for the way there, where that is more than one trip.
 */
export function send<Given extends Request, Result>(
  backend: Backend,
  request: Given,
  serve: () => Result,
  reach = () => travel(backend),
): Result {
  requireYieldable();
  const fault = receive(backend, request);
  const carryOut = () => {
    reach();
    if (fault && !fault.isAfter) fail(fault.text);
    const result = serve();
    return fault ? fail(fault.text) : result;
  };
  const caller = coroutine.running();
  const reply: { succeeded?: boolean; result?: unknown } = {};
  // A thread of its own, because cancelling the caller does not call a request back.
  inBackground(() => {
    const [succeeded, result] = pcall(carryOut);
    reply.succeeded = succeeded;
    reply.result = result;
    wake(caller, pack());
  });
  while (reply.succeeded === undefined) suspend();
  return reply.succeeded ? (reply.result as Result) : error(reply.result, 0);
}

/** What `ask` answered within the last `seconds`, or else its new answer. */
export function remembered<Answer>(
  backend: Backend,
  holder: object,
  key: string,
  seconds: number,
  ask: () => Answer,
): Answer {
  const known = backend.answers.get(holder)?.get(key);
  if (known && known.expiry > currentFrame()) return known.value as Answer;
  const value = ask();
  const answers = backend.answers.get(holder) ?? new Map();
  answers.set(key, { value, expiry: currentFrame() + framesIn(seconds) });
  backend.answers.set(holder, answers);
  return value;
}

/** Counts a request against a rate that this side has to itself, and that grows with its players. */
export function isWithinRate(backend: Backend, name: string, base: number, perPlayer = 0): boolean {
  return use(backend, `${name} ${thisSide}`, base + perPlayer * allPlayers().size());
}

/** Calls the function given to an `UpdateAsync`, which must not yield. */
export function transform(
  callback: Callback,
  value: unknown,
  detail: unknown,
): LuaTuple<[unknown, unknown, unknown]> {
  const thread = coroutine.create(callback);
  const [succeeded, first, second, third] = coroutine.resume(thread, value, detail) as LuaTuple<
    [boolean, unknown, unknown, unknown]
  >;
  if (!succeeded) error(first, 0);
  if (coroutine.status(thread) === "dead") return $tuple(first, second, third);
  coroutine.close(thread);
  fail("The transform function of UpdateAsync cannot yield");
}
