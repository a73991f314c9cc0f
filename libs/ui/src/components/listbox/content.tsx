import React from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { InOrder, moveTo } from "../../collection";
import type { FocusOptions } from "../../focus";
import { AnchoredContent, type AnchoredContentProps } from "../../popper";
import { definePart, type PartComponent } from "../../runtime";
import { columnUnlessSized } from "./column";
import type { ListboxScope } from "./context";
import { TextOnly } from "./item";

export type ListboxContentProps = AnchoredContentProps;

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
    const column = columnUnlessSized(props);

    return (
      <InOrder list={list}>
        <AnchoredContent
          name={name}
          open={open}
          onDismiss={() => setOpen(false)}
          part={props}
          own={column?.own}
          defaults={column?.defaults}
          anchorRef={inputRef?.current ? inputRef : triggerRef}
          align="start"
          matchAnchorWidth
          insideRefs={inputRef ? [triggerRef, inputRef] : [triggerRef]}
          focus={focus}
          keepInView={() => list.highlighted?.object}
          ref={ref}
        />
        {!open && !props.forceMount && !values.isEmpty() && (
          <ClosedList>{props.children}</ClosedList>
        )}
      </InOrder>
    );
  });
}
