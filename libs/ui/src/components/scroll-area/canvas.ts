export type ScrollAreaOrientation = "vertical" | "horizontal";

export const AXES = { horizontal: Vector2.xAxis, vertical: Vector2.yAxis };

/** How far the canvas can move. Less than a pixel is a rounding error. */
export function rangeOf(viewport: ScrollingFrame): Vector2 {
  const { X, Y } = viewport.AbsoluteCanvasSize.sub(viewport.AbsoluteWindowSize);
  const direction = viewport.ScrollingDirection;
  return new Vector2(
    X >= 1 && direction !== Enum.ScrollingDirection.Y ? X : 0,
    Y >= 1 && direction !== Enum.ScrollingDirection.X ? Y : 0,
  );
}

/** Says whether the canvas moved. */
export function scrollBy(viewport: ScrollingFrame, pixels: Vector2): boolean {
  const before = viewport.CanvasPosition;
  viewport.CanvasPosition = before.add(pixels).Min(rangeOf(viewport)).Max(Vector2.zero);
  return viewport.CanvasPosition !== before;
}

/** Calls `listener` now, and whenever the canvas moves or a size changes, until it is stopped. */
export function watchCanvas(viewport: ScrollingFrame, listener: () => void): () => void {
  const connections = [
    viewport.GetPropertyChangedSignal("CanvasPosition").Connect(listener),
    viewport.GetPropertyChangedSignal("AbsoluteCanvasSize").Connect(listener),
    viewport.GetPropertyChangedSignal("AbsoluteWindowSize").Connect(listener),
    viewport.GetPropertyChangedSignal("ScrollingDirection").Connect(listener),
  ];
  listener();
  return () => connections.forEach((connection) => connection.Disconnect());
}
