import { definePart, renderPart, useDrag } from "../runtime";
import type { Drag, PartComponent, PartProps } from "../runtime";
import type { Field } from "./state";

export type FieldLabelProps = PartProps<TextButton>;
export type FieldCaptionProps = PartProps<TextLabel>;

export interface FieldCaptions {
  Label: PartComponent<FieldLabelProps>;
  Description: PartComponent<FieldCaptionProps>;
  Message: PartComponent<FieldCaptionProps>;
}

/** A press that strays further than this many pixels is a scroll, and no click. */
const CLICK_SLOP = 10;

/** The parts around a field's input, named after `component`. */
export function defineCaptions(
  component: string,
  useField: (part: string) => Field,
): FieldCaptions {
  const Label = definePart<FieldLabelProps>(`${component}.Label`, (props, ref) => {
    const { box, disabled } = useField(`${component}.Label`);
    const onEnd = ({ start, position }: Drag, released: boolean) => {
      if (released && position.sub(start).Magnitude <= CLICK_SLOP) box?.CaptureFocus();
    };
    // The child may be a TextLabel, which has no `Activated`.
    const beginPress = useDrag({ disabled, allowsScrolling: true, onEnd });
    const defaults = { Selectable: false };
    return renderPart("textbutton", props, { Event: { InputBegan: beginPress } }, ref, defaults);
  });

  const defineCaption = (name: string) =>
    definePart<FieldCaptionProps>(name, (props, ref) => {
      useField(name);
      return renderPart("textlabel", props, undefined, ref);
    });

  return {
    Label,
    Description: defineCaption(`${component}.Description`),
    Message: defineCaption(`${component}.Message`),
  };
}
