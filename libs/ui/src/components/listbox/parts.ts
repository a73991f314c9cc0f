import { definePart, omit, renderPart } from "../../runtime";
import type { GuiProps, Host, PartComponent, PartProps } from "../../runtime";
import type { ListboxScope } from "./context";
import { isUnsized } from "../../runtime/sizing";

export type ListboxTriggerProps = PartProps<TextButton> & { disabled?: boolean };
export type ListboxValueProps = PartProps<TextLabel> & { placeholder?: string };

export const CONTROL_SIZE = { Size: UDim2.fromOffset(200, 36) };
const FITS_TEXT = { AutomaticSize: Enum.AutomaticSize.XY };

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
    const defaults = isUnsized(props) ? FITS_TEXT : undefined;
    return renderPart("textlabel", omit(props, ["placeholder"]), { Text }, ref as object, defaults);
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
  part: string,
  host: Host,
): PartComponent<Props> {
  const name = `${scope.name}.${part}`;
  return definePart<Props>(name, (props, ref) => {
    scope.useListbox(name);
    return renderPart(host, props, undefined, ref as object);
  });
}
