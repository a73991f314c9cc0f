// The kernel's scheduling, bound to this side. It then ends with the side, whoever asked for it.
import { thisSide } from "../../host";
import { addFrameWork as addWork, type FrameWork } from "../../kernel/frames";
import { ownerOn, setOwner } from "../../kernel/owners";
import { after as afterFor, type Timer } from "../../kernel/timers";

/** Calls `run`, which must not yield, in the first frame at least `seconds` from now. */
export function after(seconds: number, run: () => void, thread?: thread): Timer {
  return afterFor(thisSide.owner, seconds, run, thread);
}

export function addFrameWork(work: FrameWork): void {
  addWork(thisSide, work);
}

/** Marks a script's callback that is kept for later: `spawnThread` then runs it as that script. */
export function claim<Given extends Callback | undefined>(callback: Given): Given {
  if (callback) setOwner(callback, ownerOn(thisSide));
  return callback;
}
