// The job of `studless run`.
import { watchdog } from "../host";
import { nodeById } from "../instances/place";
import { requireFrom } from "../modules/require";
import { loadScript } from "../modules/script";
import { hasExited, runClosers } from "../scheduler/exit";
import { spawnThread } from "../scheduler/threads";
import { emitEvent } from "../support/events";
import { log } from "../support/output";
import { stackOf } from "../support/stack";
import { pack } from "../support/varargs";
import { renewLimits, runUntil } from "./supervise";

interface ScriptJob {
  script: number;
  /** Real seconds that scripts may run without letting a frame pass. */
  timeout: number;
}

export function drive(job: ScriptJob): void {
  renewLimits(job.timeout);
  const node = nodeById(job.script);
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) return log("uncaught", problem);

  const main = spawnThread(chunk, pack());
  const isOver = () => {
    watchdog(job.timeout);
    return hasExited();
  };
  let ending = runUntil(isOver);
  const isMainWaiting = coroutine.status(main) !== "dead";
  if (ending === "idle" && !isMainWaiting && !runClosers().isEmpty()) ending = runUntil(isOver);
  if (ending === "busy" || (ending === "idle" && isMainWaiting)) {
    emitEvent({ kind: "stalled", ending, stack: isMainWaiting ? stackOf(main) : "" });
  }
}
