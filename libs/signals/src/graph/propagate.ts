// A write that nothing holds back. Most reach one effect, which needs no queue to order it.
import { blame, pending } from "./failures";
import { enqueue, markBelow } from "./links";
import { finish, run } from "./run";
import { type Computation, current, EFFECT, NOWHERE, type Source, State } from "./state";
import { flush } from "./update";
import { attempt } from "./worker";

function recover(effect: Computation, problem: unknown): void {
  // If no worker could start, that is for `flush` to report.
  if (effect.state === State.Clean) return enqueue(effect, State.Dirty);
  current.batches = 0;
  effect.failure = blame(problem, effect, effect.compute);
  finish(effect, true);
}

/** Brings up to date all that depends on a signal that has just changed. */
export function propagate(signal: Source): void {
  const link = signal.firstObserver;
  if (!link) return flush();
  const effect = link.observer;
  // With nothing queued, no owner of the effect can be waiting to run first.
  if (link.nextObserver || effect.equals !== EFFECT || effect.firstObserver || current.queued > 0) {
    markBelow(signal, State.Dirty);
    return flush();
  }
  const owner = current.owner;
  current.holds = 1;
  const [ok, problem] = attempt(run, effect);
  if (!ok) recover(effect, problem);
  current.owner = owner;
  current.listener = false;
  current.tail = NOWHERE;
  current.holds = 0;
  if (current.queued > 0 || !pending.isEmpty()) flush();
}
