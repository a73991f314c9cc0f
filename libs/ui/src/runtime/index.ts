export { createStrictContext } from "./context";
export { useControllableState, type ControllableState, type SetState } from "./controllable-state";
export { definePart, renderPart, type Host, type PartComponent, type PartProps } from "./part";
export { composeEvents, mergeGuiProps, omit, type GuiProps } from "./props";
export { composeRefs, setRef, useLatest, type AnyRef } from "./refs";
export { Slot, type SlotProps } from "./slot";
export { useDrag, type BeginDrag, type Drag, type DragOptions } from "./use-drag";
export { useTimeout } from "./timeout";
export { renderPressable } from "./pressable";
