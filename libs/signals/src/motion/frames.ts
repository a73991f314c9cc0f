// One connection steps all that moves, in one batch, so that no effect sees half a frame.
import { batch } from "../graph/access";

/** Advances by some seconds, and returns whether there is further to go. */
export type Step = (seconds: number) => boolean;

const moving = new Set<Step>();
let connection: RBXScriptConnection | undefined;

export function stopMoving(step: Step): void {
  moving.delete(step);
  if (!moving.isEmpty()) return;
  connection?.Disconnect();
  connection = undefined;
}

function onFrame(seconds: number): void {
  batch(() => {
    for (const step of moving) {
      const [isOk, result] = pcall(step, seconds);
      if (!isOk) task.spawn(error, result, 0);
      if (!isOk || !result) stopMoving(step);
    }
  });
}

export function startMoving(step: Step): void {
  moving.add(step);
  connection ??= game.GetService("RunService").Heartbeat.Connect(onFrame);
}
