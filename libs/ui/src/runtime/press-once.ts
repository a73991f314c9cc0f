// On a slow frame both clicks of a double click arrive before the render that closes their button.
import React from "@rbxts/react";
import type { GuiProps, Handlers } from "./props";
import { hostKeys } from "./slot";

const RunService = game.GetService("RunService");

const pressed = new Set<object>();

/** True for the first press of an object in each frame. */
export function claimPress(object: object): boolean {
  if (pressed.has(object)) return false;
  if (pressed.isEmpty()) RunService.Heartbeat.Once(() => pressed.clear());
  pressed.add(object);
  return true;
}

/** The button, with all its handlers of `Activated` hearing only that first press. */
export function pressedOnce(button: React.ReactElement): React.ReactElement {
  const props = button.props as GuiProps;
  const isHost = typeIs(button.type, "string");
  const key = (isHost ? hostKeys.Event.Activated : "Activated") as string;
  const handlers = (isHost ? props : (props.Event ?? {})) as Partial<Handlers>;
  const handler = handlers[key];
  if (!handler) return button;
  const guarded = {
    [key]: (object: Instance, ...rest: unknown[]) => {
      if (claimPress(object)) handler(object, ...rest);
    },
  };
  return React.cloneElement(button, isHost ? guarded : { Event: { ...handlers, ...guarded } });
}
