import { importModule } from "../../../host";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { textBehaviour } from "./text";

const focus = () =>
  importModule<typeof import("../../gui/input/text-box")>("side/gui/input/text-box");

const { properties, methods } = textBehaviour;

function setPlace(box: Node, name: string, place: number): void {
  const last = readProperty<string>(box, "Text").size() + 1;
  writeProperty(box, name, place < 0 ? -1 : math.clamp(place, 1, last));
}

function placeInText(name: string, initial: number): PropertyBehaviour {
  return { initial: () => initial, set: (box, place: number) => setPlace(box, name, place) };
}

function setText(box: Node, text: string): void {
  properties!.Text.set!(box, text as never);
  for (const name of ["SelectionStart", "CursorPosition"]) {
    const place = box.values?.get(name) as number | undefined;
    if (place !== undefined) setPlace(box, name, place);
  }
}

export const behaviours: Record<string, Behaviour> = {
  TextBox: {
    ...textBehaviour,
    properties: {
      ...properties,
      Text: { ...properties!.Text, set: setText },
      CursorPosition: placeInText("CursorPosition", 1),
      SelectionStart: placeInText("SelectionStart", -1),
    },
    methods: {
      ...methods,
      CaptureFocus: (box) => focus().captureFocus(box),
      IsFocused: (box) => focus().focusedTextBox() === box,
      ReleaseFocus: (box, submitted) => {
        if (focus().focusedTextBox() === box) focus().releaseFocus(submitted === true);
      },
    },
  },
};
