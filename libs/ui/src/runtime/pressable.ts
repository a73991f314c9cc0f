import type React from "@rbxts/react";
import { renderPart } from "./part";

const ENABLED = { Active: true, Selectable: true };
const DISABLED = { Active: false, Selectable: false };

/** Renders a part as a button that a click, a tap, Return or A presses. */
export function renderPressable(
  props: object,
  ref: object | undefined,
  onPress: () => void,
  disabled: boolean,
  defaults?: object,
): React.ReactElement {
  return renderPart(
    "textbutton",
    props,
    disabled ? DISABLED : { Event: { Activated: onPress } },
    ref,
    { ...ENABLED, ...defaults },
  );
}
