import { createNode } from "../../tree/class";
import { announceChange } from "../../tree/events";
import type { Node } from "../../tree/node";
import { readProperty, storeProperty } from "../../tree/values";

export interface InputChange {
  state: Enum.UserInputState;
  position?: Vector3;
  delta?: Vector3;
}

export interface InputFields extends InputChange {
  type: Enum.UserInputType;
  keyCode?: Enum.KeyCode;
}

export const inputTypeOf = (input: Node): Enum.UserInputType =>
  readProperty(input, "UserInputType");
export const inputStateOf = (input: Node): Enum.UserInputState =>
  readProperty(input, "UserInputState");
export const keyCodeOf = (input: Node): Enum.KeyCode => readProperty(input, "KeyCode");

export function createInput(fields: InputFields): Node {
  const input = createNode("InputObject");
  storeProperty(input, "UserInputType", fields.type);
  storeProperty(input, "UserInputState", fields.state);
  storeProperty(input, "KeyCode", fields.keyCode ?? Enum.KeyCode.Unknown);
  storeProperty(input, "Position", fields.position ?? Vector3.zero);
  storeProperty(input, "Delta", fields.delta ?? Vector3.zero);
  return input;
}

/** Takes an input to its next step. `Changed` fires only once every property is up to date. */
export function updateInput(input: Node, { state, position, delta }: InputChange): void {
  const changed: string[] = [];
  const store = (name: string, value: unknown) => {
    if (value === undefined || readProperty(input, name) === value) return;
    storeProperty(input, name, value);
    changed.push(name);
  };
  store("Position", position);
  store("Delta", delta);
  store("UserInputState", state);
  for (const name of changed) announceChange(input, name);
}
