import React, { useMemo } from "@rbxts/react";
import { InOrder } from "../../collection";
import { AnchoredContent } from "../../popper";
import { definePart, omit, type PartComponent } from "../../runtime";
import type { Family } from "./family";
import type { MenuContentProps } from "./types";
import { currentEntry, useLevelBehavior } from "./use-level";

export function createContent(family: Family): PartComponent<MenuContentProps> {
  const name = `${family.name}.Content`;
  return definePart<MenuContentProps>(name, (props, ref) => {
    const { open, modal, triggerRef, point, close } = family.useRoot(name);
    const entry = useMemo(currentEntry, [open]);
    const { level, own, initialFocus } = useLevelBehavior({ open, entry, loop: props.loop });
    return (
      <family.LevelProvider value={level}>
        <InOrder list={level.list}>
          <AnchoredContent
            name={name}
            part={omit(props, ["loop"])}
            own={own}
            ref={ref}
            open={open}
            onDismiss={close}
            modal={modal}
            anchorRef={triggerRef}
            anchorPosition={point}
            align={family.align}
            insideRefs={family.triggerToggles ? [triggerRef] : undefined}
            focus={{ trapped: modal, initialFocus, returnTo: triggerRef, onFocusOutside: close }}
          />
        </InOrder>
      </family.LevelProvider>
    );
  });
}
