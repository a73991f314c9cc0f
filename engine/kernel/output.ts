import type { OutputLevel } from "../../types/events";
import { importModule } from "../host";
import { unixTime } from "./clock";
import { emitEvent } from "./events";
import { currentSide, type Side } from "./owners";
import { note } from "./timeline";

export type Level = OutputLevel;

type Observer = (
  level: Level,
  text: string,
  stack: string | undefined,
  isVerdict?: boolean,
) => void;

/** Returns true to keep a message from the tool, and from those who hear every side. */
type Diversion = (level: Level, text: string, stack: string | undefined) => boolean;

export interface Log {
  /** The latest messages, oldest first. */
  history: { level: Level; text: string; timestamp: number }[];
  observers: Observer[];
}

const MOMENT_KINDS = {
  print: "output",
  info: "output",
  warn: "warning",
  error: "warning",
  uncaught: "error",
} as const;

const LONGEST_HISTORY = 512;

const logs = new Map<Side, Log>();
const observersOfAll: Observer[] = [];
let isNotifying = false;
let diversion: Diversion | undefined;

export function logOf(side: Side): Log {
  let found = logs.get(side);
  if (found) return found;
  found = { history: [], observers: [] };
  if (side.hasEnded) return found;
  logs.set(side, found);
  side.onEnd.push(() => logs.delete(side));
  return found;
}

/** Hears every side. The text of a server or client starts with its name. */
export function observeOutput(observer: Observer): void {
  observersOfAll.push(observer);
}

export function divertOutput(to: Diversion | undefined): void {
  diversion = to;
}

/** People see `shown`. Scripts that listen get `text`. */
export function log(
  level: Level,
  text: string,
  stack?: string,
  isVerdict?: boolean,
  shown = text,
): void {
  const side = currentSide();
  const name = side.kind === "own" ? undefined : side.name;
  const isDiverted = diversion?.(level, shown, stack);
  if (!isDiverted) emitEvent({ kind: "output", level, text: shown, stack, isVerdict, side: name });
  note(isVerdict ? "error" : MOMENT_KINDS[level], side.name, shown, stack);
  const { history, observers } = logOf(side);
  if (history.push({ level, text, timestamp: unixTime() }) > LONGEST_HISTORY) history.shift();
  for (const observer of isDiverted ? [] : observersOfAll) {
    observer(level, name !== undefined ? `[${name}] ${text}` : text, stack, isVerdict);
  }
  // A script that prints what it hears would otherwise hear itself for ever.
  if (isNotifying) return;
  isNotifying = true;
  for (const observer of observers) observer(level, text, stack);
  isNotifying = false;
}

/** Whether this is what `tostring` makes of a table with no `__tostring`. */
export function isAddress(text: string): boolean {
  return text.sub(1, 9) === "table: 0x";
}

/** A value's text, with the contents of a table in place of its address. */
export function spelledOut(value: unknown, text: string): string {
  if (!typeIs(value, "table") || !isAddress(text)) return text;
  return importModule<typeof import("./contents")>("kernel/contents").contentsOf(value);
}

/** What a thrown value says, even when its `__tostring` throws. */
export function describeError(thrown: unknown): string {
  const [succeeded, text] = pcall(tostring, thrown);
  return succeeded ? spelledOut(thrown, text) : `An error of type ${typeOf(thrown)}`;
}
