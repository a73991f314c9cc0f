// The player's devices: which there are, which was used last, and what is held down on them.
import { announceChange, fireEvent } from "../../tree/events";
import type { Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { type Args, pack } from "../../../kernel/varargs";
import { inputStateOf, inputTypeOf, keyCodeOf } from "./input-object";

export type Device = "Keyboard" | "Mouse" | "Touch" | "Gamepad";

const enabled = new Set<Device>(["Keyboard", "Mouse"]);
const gamepads: Enum.UserInputType[] = [];
/** The latest input of each button and stick that has been used. */
const gamepadInputs = new Map<Enum.UserInputType, Map<Enum.KeyCode, Node>>();
const barredFromNavigation = new Set<Enum.UserInputType>();
let held: Node[] = [];
let lastType: Enum.UserInputType = Enum.UserInputType.None;
let preferred: Enum.PreferredInput = Enum.PreferredInput.KeyboardAndMouse;

/** Fires an event of UserInputService. If nobody has asked for the service, nobody listens. */
export function fireInputEvent(event: string, args: Args): void {
  const service = findService("UserInputService");
  if (service) fireEvent(service, event, args);
}

function announce(property: string): void {
  const service = findService("UserInputService");
  if (service) announceChange(service, property);
}

export function deviceOf({ Name }: Enum.UserInputType): Device | undefined {
  if (Name === "Keyboard" || Name === "Touch") return Name;
  if (Name.sub(1, 5) === "Mouse") return "Mouse";
  return Name.sub(1, 7) === "Gamepad" ? "Gamepad" : undefined;
}

export const isEnabled = (device: Device): boolean => enabled.has(device);
export const connectedGamepads = (): Enum.UserInputType[] => table.clone(gamepads);
export const lastInputType = (): Enum.UserInputType => lastType;
export const preferredInput = (): Enum.PreferredInput => preferred;

export const canNavigate = (kind: Enum.UserInputType): boolean => !barredFromNavigation.has(kind);

export function allowNavigation(pad: Enum.UserInputType, isAllowed: boolean): void {
  if (isAllowed) barredFromNavigation.delete(pad);
  else if (deviceOf(pad) === "Gamepad") barredFromNavigation.add(pad);
}

/** The inputs that have begun and not ended, oldest first. */
export function heldInputs(): ReadonlyArray<Node> {
  return held;
}

export function heldInput(kind: Enum.UserInputType, keyCode?: Enum.KeyCode): Node | undefined {
  return held.find(
    (input) => inputTypeOf(input) === kind && (!keyCode || keyCodeOf(input) === keyCode),
  );
}

export function isKeyDown(keyCode: Enum.KeyCode): boolean {
  return heldInput(Enum.UserInputType.Keyboard, keyCode) !== undefined;
}

export function isModifierDown(key: "Shift" | "Control" | "Meta" | "Alt"): boolean {
  return isKeyDown(Enum.KeyCode[`Left${key}`]) || isKeyDown(Enum.KeyCode[`Right${key}`]);
}

export function latestGamepadInput(pad: Enum.UserInputType, key: Enum.KeyCode): Node | undefined {
  return gamepadInputs.get(pad)?.get(key);
}

function plugIn(device: Device, kind: Enum.UserInputType): void {
  const isNewGamepad = device === "Gamepad" && !gamepads.includes(kind);
  if (isNewGamepad) gamepads.push(kind);
  if (!enabled.has(device)) {
    enabled.add(device);
    announce(`${device}Enabled`);
  }
  if (isNewGamepad) fireInputEvent("GamepadConnected", pack(kind));
}

function prefer(device: Device): void {
  const wanted = Enum.PreferredInput[
    device === "Touch" || device === "Gamepad" ? device : "KeyboardAndMouse"
  ] as Enum.PreferredInput;
  if (wanted === preferred) return;
  preferred = wanted;
  announce("PreferredInput");
}

/** Fingers are told apart by their InputObjects; keys and buttons by their codes. */
function isSameControl(a: Node, b: Node): boolean {
  if (inputTypeOf(a) === Enum.UserInputType.Touch) return a === b;
  return inputTypeOf(a) === inputTypeOf(b) && keyCodeOf(a) === keyCodeOf(b);
}

/** Records an input before anybody hears of it, so that handlers see the devices as they now are. */
export function noteInput(input: Node): void {
  const kind = inputTypeOf(input);
  const state = inputStateOf(input);
  const device = deviceOf(kind);
  if (state !== Enum.UserInputState.Change) {
    held = held.filter((other) => !isSameControl(input, other));
  }
  if (state === Enum.UserInputState.Begin) held.push(input);
  if (device === "Gamepad") {
    if (!gamepadInputs.has(kind)) gamepadInputs.set(kind, new Map());
    gamepadInputs.get(kind)!.set(keyCodeOf(input), input);
  }
  const isNewType = kind !== lastType;
  lastType = kind;
  if (device) {
    plugIn(device, kind);
    prefer(device);
  }
  if (isNewType) fireInputEvent("LastInputTypeChanged", pack(kind));
}
