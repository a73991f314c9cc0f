// Makes the sides of a started game.
import { holdSteady, openSide } from "../host";
import { actAs, createSide, type ServerFacts, type Side } from "../kernel/owners";

export type Entry = typeof import("../side/entry");

export interface Machine {
  readonly side: Side;
  readonly entry: Entry;
}

/** Each hears of a new server or client, before any of its scripts starts. */
export const machineObservers: Array<(machine: Machine) => void> = [];

/** Those that have not ended, oldest first. */
export const runningMachines: Machine[] = [];

/** Calls `run`, which must not yield, as a side. */
export function on<Result>({ side, entry }: Machine, run: (entry: Entry) => Result): Result {
  let result: Result | undefined;
  actAs(side.owner, () => (result = run(entry)));
  return result as Result;
}

export function createMachine(
  kind: "server" | "client",
  name: string,
  facts: ServerFacts,
): Machine {
  holdSteady();
  const side = createSide(kind, name, facts);
  const machine = { side, entry: openSide(side)<Entry>("side/entry") };
  runningMachines.push(machine);
  side.onEnd.push(() => runningMachines.remove(runningMachines.indexOf(machine)));
  return machine;
}

export function announceMachine(machine: Machine): void {
  for (const observer of machineObservers) observer(machine);
}
