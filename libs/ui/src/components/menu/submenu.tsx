import React, { useEffect, useLayoutEffect, useMemo, useRef, useState } from "@rbxts/react";
import { enterAt, InOrder, useListItem } from "../../collection";
import { AnchoredContent } from "../../popper";
import {
  createStrictContext,
  definePart,
  mergeGuiProps,
  omit,
  renderPart,
  useControllableState,
  type GuiProps,
} from "../../runtime";
import type { Family } from "./family";
import { ItemState } from "./item-context";
import type { MenuContentProps, MenuParts, MenuSubProps, MenuSubTriggerProps } from "./types";
import { useCloseOnStray, useOpenOnHover } from "./use-hover-intent";
import { currentEntry, useLevelBehavior, type Entry } from "./use-level";

interface SubState {
  readonly open: boolean;
  readonly setOpen: (open: boolean) => void;
  /** Unset while the submenu only shows, as it does under a hovered trigger. */
  readonly entry: Entry | undefined;
  readonly setEntry: (entry: Entry | undefined) => void;
  readonly triggerRef: React.RefObject<GuiObject>;
  readonly contentRef: React.RefObject<GuiObject>;
  readonly highlightPath: () => void;
}

export function createSubmenu(
  family: Family,
): Pick<MenuParts, "Sub" | "SubTrigger" | "SubContent"> {
  const { name, useLevel, LevelProvider } = family;
  const [SubProvider, useSub] = createStrictContext<SubState>(`${name}.Sub`);

  function Sub(props: MenuSubProps) {
    const parent = useLevel(`${name}.Sub`);
    const [wantsOpen, setOpen] = useControllableState({
      name: `${name}.Sub`,
      value: props.open,
      defaultValue: props.defaultOpen ?? false,
      onChange: props.onOpenChange,
    });
    const open = wantsOpen && parent.open;
    const [entry, setEntry] = useState<Entry>();
    const triggerRef = useRef<GuiObject>();
    const contentRef = useRef<GuiObject>();

    function highlightPath() {
      parent.list.highlight(parent.list.itemOf(triggerRef.current));
      parent.highlightPath?.();
    }

    // It closes with its parent, whether that hides or unmounts.
    useEffect(() => (parent.open ? () => setOpen(false) : undefined), [parent.open]);

    useLayoutEffect(() => {
      if (!open) return setEntry(undefined);
      const close = () => setOpen(false);
      parent.closeSub.current?.();
      parent.closeSub.current = close;
      highlightPath();
      return () => {
        if (parent.closeSub.current === close) parent.closeSub.current = undefined;
      };
    }, [open]);

    const state = useMemo(
      () => ({ open, setOpen, entry, setEntry, triggerRef, contentRef, highlightPath }),
      [open, entry ?? false],
    );
    return <SubProvider value={state}>{props.children}</SubProvider>;
  }

  const SubTrigger = definePart<MenuSubTriggerProps>(`${name}.SubTrigger`, (props, ref) => {
    const { disabled = false, textValue } = props;
    const sub = useSub(`${name}.SubTrigger`);
    const { list, subTriggers, closeSub } = useLevel(`${name}.SubTrigger`);

    function onSelect() {
      sub.setOpen(true);
      if (currentEntry() === "keys") sub.setEntry("keys");
    }
    const row = useListItem(list, { disabled, textValue, onSelect });
    const { item } = row;

    useLayoutEffect(() => {
      subTriggers.add(item);
      return () => {
        subTriggers.delete(item);
      };
    }, []);

    useCloseOnStray(sub.open && list.highlighted !== item, sub.contentRef, () => {
      if (list.highlighted === item) return;
      // A selection left in the submenu would return to this trigger, and bring the highlight.
      enterAt(list, list.highlighted);
      sub.setOpen(false);
    });

    const setHovered = useOpenOnHover(() => {
      if (disabled || sub.open || list.highlighted !== item) return true;
      // The mouse may be passing on its way to another submenu.
      if (closeSub.current) return false;
      sub.setOpen(true);
      return true;
    });

    function MouseMoved() {
      if (!sub.open) return setHovered(true);
      sub.setEntry(undefined);
      enterAt(list, item);
    }

    const Event = { MouseMoved, MouseLeave: () => setHovered(false) };
    const own = mergeGuiProps<GuiProps>(row.props, { ref: sub.triggerRef, Event });
    return (
      <ItemState highlighted={row.highlighted || sub.open} disabled={disabled}>
        {renderPart("textbutton", omit(props, ["disabled", "textValue"]), own, ref)}
      </ItemState>
    );
  });

  const SubContent = definePart<MenuContentProps>(`${name}.SubContent`, (props, ref) => {
    const sub = useSub(`${name}.SubContent`);
    const { open, entry, triggerRef, highlightPath } = sub;
    const close = () => sub.setOpen(false);
    const { loop, placement = "right" } = props;
    const { level, own } = useLevelBehavior({ open, entry, loop, highlightPath, onLeft: close });

    function MouseMoved() {
      if (!open) return;
      highlightPath();
      sub.setEntry("pointer");
    }

    return (
      <LevelProvider value={level}>
        <InOrder list={level.list}>
          <AnchoredContent
            name={`${name}.SubContent`}
            part={{ ...omit(props, ["loop"]), placement }}
            own={mergeGuiProps<GuiProps>(own, { ref: sub.contentRef, Event: { MouseMoved } })}
            ref={ref}
            open={open}
            onDismiss={close}
            // A press outside closes each level, down to the one that it lands on.
            cascades
            anchorRef={triggerRef}
            align="start"
            insideRefs={[triggerRef]}
            focus={{ autoFocus: false, returnTo: triggerRef }}
          />
        </InOrder>
      </LevelProvider>
    );
  });

  return { Sub, SubTrigger, SubContent };
}
