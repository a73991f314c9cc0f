import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { moveTo } from "../../collection";
import type { FocusOptions } from "../../focus";
import { AnchoredContent, type AnchoredContentProps } from "../../popper";
import { definePart, type GuiProps, type PartComponent } from "../../runtime";
import type { ListboxScope } from "./context";
import { TextOnly } from "./item";
import { hostProps, isUnsized } from "../../runtime/sizing";

export type ListboxContentProps = AnchoredContentProps;

const COLUMN = { Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y };

/** Whether the game lays these children out itself. */
function hasLayout(children: React.ReactNode): boolean {
  return React.Children.toArray(children).some(
    (child) =>
      React.isValidElement(child) &&
      typeIs(child.type, "string") &&
      child.type.lower().sub(-6) === "layout",
  );
}

/** Renders a closed list off screen, so that its chosen items can say what their text is. */
function ClosedList({ children }: React.PropsWithChildren) {
  const [folder] = React.useState(() => new Instance("Folder"));
  React.useEffect(() => () => folder.Destroy(), []);
  return createPortal(<TextOnly.Provider value={true}>{children}</TextOnly.Provider>, folder);
}

export function defineContent(scope: ListboxScope): PartComponent<ListboxContentProps> {
  const name = `${scope.name}.Content`;
  return definePart<ListboxContentProps>(name, (props, ref) => {
    const { list, values, entry, reportText } = scope.useListbox(name);
    const { open, setOpen, triggerRef, inputRef } = scope.useState(name);

    // In a layout effect, so that the list's first frame already shows the highlight.
    React.useLayoutEffect(() => {
      if (open) moveTo(list, entry());
      else list.highlight(undefined);
    }, [open]);

    // Listed items leave this to the list, which spares each of them an effect.
    React.useLayoutEffect(() => {
      const report = () => {
        for (const { options } of list.all()) {
          if (values.includes(options.value!)) reportText(options.value!, options.textValue!);
        }
      };
      report();
      return list.onItemsChanged(report);
    }, [open, values]);

    const focus: FocusOptions = inputRef
      ? { autoFocus: false, returnTo: inputRef }
      : { trapped: true, returnTo: triggerRef, initialFocus: () => entry()?.object };
    const own: GuiProps = {};
    const isColumn = isUnsized(props);
    if (isColumn && !hasLayout(hostProps(props)?.children as React.ReactNode)) {
      own.children = <uilistlayout SortOrder={Enum.SortOrder.LayoutOrder} />;
    }

    return (
      <>
        <AnchoredContent
          name={name}
          open={open}
          onDismiss={() => setOpen(false)}
          part={props}
          own={own}
          defaults={isColumn ? COLUMN : undefined}
          anchorRef={inputRef?.current ? inputRef : triggerRef}
          align="start"
          matchAnchorWidth
          insideRefs={inputRef ? [triggerRef, inputRef] : [triggerRef]}
          focus={focus}
          ref={ref}
        />
        {!open && !props.forceMount && !values.isEmpty() && (
          <ClosedList>{props.children}</ClosedList>
        )}
      </>
    );
  });
}
