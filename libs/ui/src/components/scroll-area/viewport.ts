import { bindKeys } from "../../collection/bind-keys";
import { definePart, renderPart, type PartComponent, type PartProps } from "../../runtime";
import { bindStick } from "../../runtime/bind-stick";
import { useWhileSelected } from "../../runtime/use-while-selected";
import { rangeOf, scrollBy } from "./canvas";
import { useScrollArea } from "./root";

export type ScrollAreaViewportProps = PartProps<ScrollingFrame>;

const Key = Enum.KeyCode;

const PIXELS_PER_PRESS = 40;
const STICK_PIXELS_PER_SECOND = 900;

const DIRECTIONS = new Map<Enum.KeyCode, Vector2>([
  [Key.Up, new Vector2(0, -1)],
  [Key.Down, new Vector2(0, 1)],
  [Key.Left, new Vector2(-1, 0)],
  [Key.Right, new Vector2(1, 0)],
  [Key.DPadUp, new Vector2(0, -1)],
  [Key.DPadDown, new Vector2(0, 1)],
  [Key.DPadLeft, new Vector2(-1, 0)],
  [Key.DPadRight, new Vector2(1, 0)],
]);

const DEFAULTS = {
  Active: true,
  Size: UDim2.fromScale(1, 1),
  CanvasSize: new UDim2(),
  AutomaticCanvasSize: Enum.AutomaticSize.XY,
};

/** The innermost frame at or around `object` that has anywhere to scroll. */
function scrollerOf(object: Instance | undefined): Instance | undefined {
  if (!object || (object.IsA("ScrollingFrame") && rangeOf(object) !== Vector2.zero)) return object;
  return scrollerOf(object.FindFirstAncestorWhichIsA("ScrollingFrame"));
}

function bindRightStick(viewport: ScrollingFrame): () => void {
  const onLean = ({ X, Y }: Vector2, seconds = 0) => {
    const pixels = new Vector2(X, -Y).mul(STICK_PIXELS_PER_SECOND * seconds);
    if (viewport.ScrollingEnabled) scrollBy(viewport, pixels);
  };
  return bindStick({ stick: Key.Thumbstick2, deadZone: 0.2, sinks: true, onLean });
}

/** At its end, or if it holds anything to select, the viewport leaves the key to the selection. */
function bindDirections(viewport: ScrollingFrame): () => void {
  const isSelectable = (each: Instance) => each.IsA("GuiObject") && each.Selectable && each.Visible;
  return bindKeys(
    [...DIRECTIONS].map(([key]) => key),
    (key) => {
      if (!viewport.ScrollingEnabled || viewport.GetDescendants().some(isSelectable)) return false;
      return scrollBy(viewport, DIRECTIONS.get(key)!.mul(PIXELS_PER_PRESS)) && "repeat";
    },
  );
}

export const ScrollAreaViewport: PartComponent<ScrollAreaViewportProps> = definePart(
  "ScrollArea.Viewport",
  (props, ref) => {
    const { viewport, setViewport, overflows } = useScrollArea("ScrollArea.Viewport");
    useWhileSelected(
      (selected) => viewport !== undefined && scrollerOf(selected) === viewport,
      () => bindRightStick(viewport!),
      [viewport ?? false, overflows],
    );
    useWhileSelected(
      (selected) => selected === viewport,
      () => bindDirections(viewport!),
      [viewport ?? false],
    );
    const own = { ref: setViewport, ScrollBarThickness: 0 };
    return renderPart("scrollingframe", props, own, ref, DEFAULTS);
  },
);
