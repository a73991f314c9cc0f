// A humanoid's state and the events that go with it. The side that moves it tells the others.
import { follow } from "../follow";
import { after } from "../../tree/work";
import { pack } from "../../../kernel/varargs";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { isClientsOwn, moverOf } from "./limbs";

export type State = Enum.HumanoidStateType;

/** A plain table, since each frame of each character looks up several. */
export const States = {} as Record<State["Name"], State>;
for (const state of Enum.HumanoidStateType.GetEnumItems()) States[state.Name] = state;

/** Hidden properties. */
export const STATE = "CurrentState";
export const SPEED = "CurrentSpeed";

/** Each fires with true as its state begins, and with false as it ends. */
const EVENTS: Record<string, string | undefined> = {
  Jumping: "Jumping",
  Freefall: "FreeFalling",
  FallingDown: "FallingDown",
  GettingUp: "GettingUp",
  PlatformStanding: "PlatformStanding",
  Ragdoll: "Ragdoll",
  Seated: "Seated",
};

/** Hears of each change, before any script does. */
export const stateObservers: Array<(humanoid: Node, state: State) => void> = [];

export function stateOf(humanoid: Node): State {
  return (humanoid.values?.get(STATE) as State | undefined) ?? States.Running;
}

export function isDead(humanoid: Node): boolean {
  return stateOf(humanoid) === States.Dead;
}

const disabled = new WeakMap<Node, Set<State>>();

export function isStateEnabled(humanoid: Node, state: State): boolean {
  return !disabled.get(humanoid)?.has(state);
}

export function setStateEnabled(humanoid: Node, state: State, isEnabled: boolean): void {
  if (isStateEnabled(humanoid, state) === isEnabled) return;
  const states = disabled.get(humanoid) ?? new Set<State>();
  disabled.set(humanoid, states);
  if (!states.delete(state)) states.add(state);
  fireEvent(humanoid, "StateEnabledChanged", pack(state, isEnabled));
}

function fireFor(humanoid: Node, state: State, isActive: boolean): void {
  const event = EVENTS[state.Name];
  const seat = event === "Seated" && isActive ? readProperty(humanoid, "SeatPart") : undefined;
  if (event !== undefined)
    fireEvent(humanoid, event, event === "Seated" ? pack(isActive, seat) : pack(isActive));
}

function enter(humanoid: Node, state: State): void {
  const before = stateOf(humanoid);
  if (state === before || before === States.Dead) return;
  if (state === States.Dead && !isStateEnabled(humanoid, state)) return;
  storeProperty(humanoid, STATE, state);
  for (const observer of stateObservers) observer(humanoid, state);
  fireFor(humanoid, before, false);
  fireEvent(humanoid, "StateChanged", pack(before, state));
  fireFor(humanoid, state, true);
  if (state === States.Dead) fireEvent(humanoid, "Died", pack());
}

function apply(humanoid: Node, name: string, value: unknown): void {
  if (name === STATE) return enter(humanoid, value as State);
  if (name !== SPEED) return writeProperty(humanoid, name, value);
  storeProperty(humanoid, name, value);
  fireEvent(humanoid, stateOf(humanoid) === States.Climbing ? "Climbing" : "Running", pack(value));
}

/** Changes what the side that moves a humanoid knows best. */
export function share(humanoid: Node, name: string, value: unknown): void {
  if (humanoid.values?.get(name) === value) return;
  if (isClientsOwn(humanoid)) {
    const args = pack(handleOf(humanoid), name, value);
    tellServer<typeof import("./states")>("side/space/characters/states", "hearShared", args);
  }
  apply(humanoid, name, value);
}

export function hearShared(sender: Player, handle: Humanoid, name: string, value: unknown): void {
  const humanoid = nodeBehind(handle)!;
  if (moverOf(humanoid) === nodeBehind(sender)) apply(humanoid, name, value);
}

/** On a client. Of its own character it hears only an echo, unless that has died. */
export function receiveShared(humanoid: Node, name: string, value: unknown): void {
  if (!isClientsOwn(humanoid) || value === States.Dead) apply(humanoid, name, value);
}

export function changeState(humanoid: Node, state: State): void {
  if (isDead(humanoid) || state === stateOf(humanoid) || !isStateEnabled(humanoid, state)) return;
  share(humanoid, STATE, state);
}

function takePosture(humanoid: Node): void {
  const state = stateOf(humanoid);
  if (readProperty<boolean>(humanoid, "PlatformStand"))
    changeState(humanoid, States.PlatformStanding);
  else if (readProperty<boolean>(humanoid, "Sit")) changeState(humanoid, States.Seated);
  else if (state === States.Seated || state === States.PlatformStanding)
    changeState(humanoid, States.Running);
}

follow("Humanoid", {
  of: ["Sit", "PlatformStand"],
  changed: (humanoid) => after(0, () => takePosture(humanoid)),
});
