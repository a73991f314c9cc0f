import { useLayoutEffect, useMemo } from "@rbxts/react";
import type { ObjectRef } from "../layer";
import { useLatest } from "../runtime";
import { scrollIntoView } from "./scroll-into-view";
import { moveFocus } from "./selection";
import { useRefTarget } from "./use-ref-target";

export interface FocusNodeOptions {
  ref: ObjectRef;
  disabled?: boolean;
  onFocusChange?: (focused: boolean) => void;
}

export interface FocusNode {
  /** Selects the object for a player who navigates by selection. True if it did. */
  readonly focus: () => boolean;
}

/** Makes an object selectable unless disabled, and scrolls it into view when it is selected. */
export function useFocusNode(options: FocusNodeOptions): FocusNode {
  const { disabled = false } = options;
  const object = useRefTarget(options.ref);
  const latest = useLatest(options);

  useLayoutEffect(() => {
    if (!object) return;
    object.Selectable = !disabled;
    const gained = object.SelectionGained.Connect(() => {
      scrollIntoView(object);
      latest.current.onFocusChange?.(true);
    });
    const lost = object.SelectionLost.Connect(() => latest.current.onFocusChange?.(false));
    return () => {
      gained.Disconnect();
      lost.Disconnect();
    };
  }, [object ?? false, disabled]);

  return useMemo(() => ({ focus: () => moveFocus(latest.current.ref.current) }), []);
}
