import type { PartProps } from "./part";
import type { GuiProps } from "./props";

const BLOCK = { AutomaticSize: Enum.AutomaticSize.Y, Size: UDim2.fromScale(1, 0) };

/** Defaults that make a part's own frame as wide as its parent and as tall as its children. */
export function blockUnlessSized(props: PartProps): GuiProps | undefined {
  const isSized = props.Size !== undefined || props.AutomaticSize !== undefined;
  return isSized || props.asChild ? undefined : BLOCK;
}
