import { unixTime } from "./clock";
import { emitEvent } from "./events";

/** `uncaught` is an error that ended a thread. The others are Roblox's message types. */
export type Level = "print" | "info" | "warn" | "error" | "uncaught";

type Observer = (level: Level, text: string, stack: string | undefined) => void;

const LONGEST_HISTORY = 512;

/** The latest messages, oldest first. */
export const history: { level: Level; text: string; timestamp: number }[] = [];

const observers: Observer[] = [];
let isNotifying = false;

export function observeOutput(observer: Observer): void {
  observers.push(observer);
}

export function log(level: Level, text: string, stack?: string): void {
  emitEvent({ kind: "output", level, text, stack });
  if (history.push({ level, text, timestamp: unixTime() }) > LONGEST_HISTORY) history.shift();
  // An observer that prints would otherwise hear itself for ever.
  if (isNotifying) return;
  isNotifying = true;
  for (const observer of observers) observer(level, text, stack);
  isNotifying = false;
}

/** What a thrown value says, even when its `__tostring` throws. */
export function describeError(thrown: unknown): string {
  const [succeeded, text] = pcall(tostring, thrown);
  return succeeded ? text : `An error of type ${typeOf(thrown)}`;
}
