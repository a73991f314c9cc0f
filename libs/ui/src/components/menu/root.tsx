import React, { useLayoutEffect, useMemo, useRef, useState } from "@rbxts/react";
import { useControllableState, type PartComponent } from "../../runtime";
import type { Family, RootState } from "./family";
import type { MenuProps } from "./types";

export function createRoot(family: Family): PartComponent<MenuProps> {
  return (props) => {
    const { modal = true } = props;
    const [open, setOpen] = useControllableState({
      name: `${family.name}.Root`,
      value: props.open,
      defaultValue: props.defaultOpen ?? false,
      onChange: props.onOpenChange,
    });
    const triggerRef = useRef<GuiObject>();
    const [point, setPoint] = useState<Vector2>();
    const isPointStale = useRef(false);

    // The point outlasts the closing, for the exit transition, but must not place a later opening.
    useLayoutEffect(() => {
      if (!open) isPointStale.current = true;
      else if (isPointStale.current) setPoint(undefined);
    }, [open]);

    const state = useMemo<RootState>(() => {
      const openAt = (at?: Vector2) => {
        isPointStale.current = false;
        setPoint(at);
        setOpen(true);
      };
      return { open, modal, triggerRef, point, openAt, close: () => setOpen(false) };
    }, [open, modal, point ?? false]);

    return <family.RootProvider value={state}>{props.children}</family.RootProvider>;
  };
}
