import { useRef } from "@rbxts/react";
import { definePart, omit, type PartComponent, type PartProps, renderPart } from "../runtime";
import { type FocusScopeOptions, useFocusScope } from "./use-focus-scope";

export type FocusScopeProps = PartProps & FocusScopeOptions;

const KEYS = [
  "active",
  "trapped",
  "restoreFocus",
  "autoFocus",
  "initialFocus",
  "returnTo",
  "onFocusOutside",
  "navStrategy",
  "navOrientation",
  "navWrap",
] as const;

const FILL = { Size: UDim2.fromScale(1, 1) };

/** Takes the selection while it is active, may keep it inside, and gives it back afterwards. */
export const FocusScope: PartComponent<FocusScopeProps> = definePart("FocusScope", (props, ref) => {
  const root = useRef<GuiObject>();
  useFocusScope(root, props);
  return renderPart("frame", omit(props, KEYS), { ref: root }, ref, props.asChild ? {} : FILL);
});
