import { gameTime, unixTime } from "../kernel/clock";
import { luauOs, realClock } from "../kernel/builtins";

function now(): number {
  return math.floor(unixTime());
}

export const library = table.freeze({
  ...luauOs,
  clock: () => realClock() + gameTime(),
  time: (date?: DateTable) => (date === undefined ? now() : luauOs.time(date)),
  date: (format?: string, moment?: number) => luauOs.date(format ?? "%c", moment ?? now()),
});
