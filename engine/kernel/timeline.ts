// What happens in a game, for its trace. Nothing is sent unless the job is traced.
import type { MomentKind, TraceEvent } from "../../types/trace";
import { gameTime } from "./clock";
import { emitEvent } from "./events";

export const timeline = {
  isOn: false,
  /** A driver that words its own steps turns this off. */
  notesHarness: true,
  /** Runs before a step or an error is noted, so that the trace shows what led to it. */
  takePictures: (): void => {},
};

/** `side` is a side's name. */
export function note(kind: MomentKind, side: string, text: string, stack?: string): void {
  if (!timeline.isOn) return;
  if (kind === "step" || kind === "error") timeline.takePictures();
  emitEvent<TraceEvent>({ kind: "moment", type: kind, side, time: gameTime(), text, stack });
}

export function noteStep(side: string, text: string): void {
  note("step", side, text);
}
