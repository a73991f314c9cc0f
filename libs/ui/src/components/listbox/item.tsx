import React from "@rbxts/react";
import { useListItem } from "../../collection";
import { definePart, omit, renderPart } from "../../runtime";
import type { GuiProps, PartComponent, PartProps } from "../../runtime";
import type { Listbox, ListboxScope } from "./context";
import { isUnsized } from "../../runtime/sizing";

export type ListboxItemProps = PartProps<TextButton> & {
  value: string;
  /** What the root shows and typing matches. Defaults to the item's `Text`, then to `value`. */
  textValue?: string;
  disabled?: boolean;
};

/** True in a closed list, whose items draw nothing and only report their text. */
export const TextOnly: React.Context<boolean> = React.createContext(false);

const OWN_KEYS = ["value", "textValue", "disabled"] as const;
const ROW = { Size: new UDim2(1, 0, 0, 32) };

function textOf(props: ListboxItemProps): string {
  if (props.textValue !== undefined) return props.textValue;
  const child = props.asChild && React.isValidElement(props.children) ? props.children : undefined;
  const text = props.Text ?? (child?.props as GuiProps | undefined)?.Text;
  return typeIs(text, "string") && text !== "" ? text : props.value;
}

function ReportText(props: { listbox: Listbox; value: string; text: string }) {
  const { listbox, value, text } = props;
  React.useLayoutEffect(() => listbox.reportText(value, text), [value, text]);
  return undefined;
}

export function defineItem(scope: ListboxScope): PartComponent<ListboxItemProps> {
  const name = `${scope.name}.Item`;

  function useRow(listbox: Listbox, props: ListboxItemProps, text: string, ref: object) {
    const { value, disabled = false } = props;
    const selected = listbox.values.includes(value);
    const { highlighted, props: own } = useListItem(listbox.list, {
      value,
      textValue: text,
      disabled,
      onSelect: () => listbox.choose(value, text),
    });
    if (listbox.matches?.(text) === false) return undefined;

    const defaults = isUnsized(props) ? ROW : undefined;
    const rest = omit(props, OWN_KEYS);
    const provide = (children: React.ReactNode) => (
      <scope.ItemProvider value={{ highlighted, selected, disabled }}>
        {children}
      </scope.ItemProvider>
    );
    if (props.asChild) return provide(renderPart("textbutton", rest, own, ref, defaults));
    // Inside the button, the provider can come and go with the children without remounting it.
    if (props.children !== undefined) rest.children = provide(props.children);
    return renderPart("textbutton", rest, own, ref, defaults);
  }

  return definePart<ListboxItemProps>(name, (props, ref) => {
    const listbox = scope.useListbox(name);
    if (!typeIs(props.value, "string")) error(`${name} needs a string \`value\``, 0);
    const text = textOf(props);
    // An item never moves between the two kinds of list, so it always calls the same hooks.
    if (!React.useContext(TextOnly)) return useRow(listbox, props, text, ref as object);
    if (!listbox.values.includes(props.value)) return undefined;
    return <ReportText listbox={listbox} value={props.value} text={text} />;
  });
}
