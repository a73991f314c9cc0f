import type { StalledEvent } from "../../types/events";
import type { Abort } from "../vm/vm";
import { MEMORY_LIMIT_BYTES } from "../vm/vm";

export type { OutputEvent, WorldEvent } from "../../types/events";

/** What a server or client says starts with its name. */
export function withSide(side: string | undefined, text: string): string {
  return side === undefined ? text : `[${side}] ${text}`;
}

/** The text of an error, with its stack, as Luau would write one. */
export function explainStall({ ending, stack }: StalledEvent): string {
  const cause =
    ending === "idle"
      ? "This wait can never end: no thread or timer is left to resume it"
      : "Still not finished after an hour of frames, in virtual time";
  return `${cause}\n${stack}`;
}

export function explainAbort(
  { reason, detail, side }: Abort,
  seconds: number,
  flag: string,
): string {
  if (reason === "crash") return `The Luau VM crashed: ${detail}`;
  const cause =
    reason === "time"
      ? `Still running after ${seconds} s. Look for an endless loop, or raise ${flag}`
      : `Used more than ${MEMORY_LIMIT_BYTES / 2 ** 20} MiB of memory`;
  return `${withSide(side, cause)}\n${detail}`;
}
