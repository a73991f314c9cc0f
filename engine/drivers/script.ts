// The job of `studless run`.
import { watchdog } from "../host";
import { runClosers } from "../side/scripts/closers";
import { nodeById } from "../side/tree/place";
import { requireFrom } from "../side/scripts/require";
import { loadScript } from "../side/scripts/load";
import { hasExited } from "../kernel/exit";
import { spawnThread } from "../kernel/threads";
import { emitEvent } from "../kernel/events";
import { log } from "../kernel/output";
import { stackOf } from "../kernel/stack";
import { pack } from "../kernel/varargs";
import { renewLimits, runUntil } from "./supervise";

interface ScriptJob {
  script: number;
  /** What the script gets as `...`. */
  args: string[];
  /** Real seconds that scripts may run without letting a frame pass. */
  timeout: number;
}

export function drive(job: ScriptJob): void {
  renewLimits(job.timeout);
  const node = nodeById(job.script);
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) return log("uncaught", problem);

  const main = spawnThread(chunk, pack(...job.args));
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
