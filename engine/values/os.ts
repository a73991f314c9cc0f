import { elapsedTime, unixTime } from "../kernel/clock";
import { luauOs } from "../kernel/builtins";

/** `os.clock` counts from when the machine started, which was a while ago. */
const UPTIME = 2 ** 16;

function now(): number {
  return math.floor(unixTime());
}

export const library = table.freeze({
  ...luauOs,
  clock: () => UPTIME + elapsedTime(),
  time: (date?: DateTable) => (date === undefined ? now() : luauOs.time(date)),
  date: (format?: string, moment?: number) => luauOs.date(format ?? "%c", moment ?? now()),
});
