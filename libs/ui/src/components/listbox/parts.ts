import { definePart, omit, renderPart } from "../../runtime";
import type { GuiProps, Host, PartComponent, PartProps } from "../../runtime";
import { columnUnlessSized } from "./column";
import type { ListboxScope } from "./context";
import { isUnsized } from "../../runtime/sizing";

export type ListboxTriggerProps = PartProps<TextButton> & { disabled?: boolean };
export type ListboxValueProps = PartProps<TextLabel> & { placeholder?: string };

export const CONTROL_SIZE = { Size: UDim2.fromOffset(200, 36) };
const RULE = { Size: new UDim2(1, 0, 0, 1) };

export function defineTrigger(scope: ListboxScope): PartComponent<ListboxTriggerProps> {
  const name = `${scope.name}.Trigger`;
  return definePart<ListboxTriggerProps>(name, (props, ref) => {
    const state = scope.useState(name);
    const disabled = state.disabled || props.disabled === true;
    const Activated = () => {
      if (!disabled) state.setOpen(!state.open);
    };
    const own: GuiProps = { ref: state.triggerRef, Event: { Activated } };
    if (disabled) own.Selectable = false;
    const defaults = isUnsized(props) ? CONTROL_SIZE : undefined;
    return renderPart("textbutton", omit(props, ["disabled"]), own, ref as object, defaults);
  });
}

export function defineValue(scope: ListboxScope): PartComponent<ListboxValueProps> {
  const name = `${scope.name}.Value`;
  return definePart<ListboxValueProps>(name, (props, ref) => {
    const { texts, placeholder } = scope.useState(name);
    const Text = texts.isEmpty() ? (props.placeholder ?? placeholder ?? "") : texts.join(", ");
    return renderPart("textlabel", omit(props, ["placeholder"]), { Text }, ref as object);
  });
}

export function defineItemIndicator(scope: ListboxScope): PartComponent<PartProps> {
  const name = `${scope.name}.ItemIndicator`;
  return definePart<PartProps>(name, (props, ref) =>
    scope.useItem(name).selected ? renderPart("frame", props, undefined, ref as object) : undefined,
  );
}

/** A part with no behaviour of its own: Group, Label or Separator. */
export function definePlainPart<Props extends object>(
  scope: ListboxScope,
  part: "Group" | "Label" | "Separator",
  host: Host,
): PartComponent<Props> {
  const name = `${scope.name}.${part}`;
  return definePart<Props>(name, (props, ref) => {
    scope.useListbox(name);
    const column = part === "Group" ? columnUnlessSized(props) : undefined;
    const defaults = part === "Separator" && isUnsized(props) ? RULE : column?.defaults;
    return renderPart(host, props, column?.own, ref as object, defaults);
  });
}
