/** How far to scroll so that a span shows in a window that starts at 0. Its start wins. */
function shortfall(start: number, length: number, window: number): number {
  return math.min(start, math.max(0, start + length - window));
}

/** Scrolls each ScrollingFrame around the object by the least that shows it. */
export function scrollIntoView(object: GuiObject): void {
  let frame = object.FindFirstAncestorWhichIsA("ScrollingFrame");
  while (frame) {
    const start = object.AbsolutePosition.sub(frame.AbsolutePosition);
    const size = object.AbsoluteSize;
    const window = frame.AbsoluteWindowSize;
    const by = new Vector2(
      shortfall(start.X, size.X, window.X),
      shortfall(start.Y, size.Y, window.Y),
    );
    if (by.Magnitude > 0) frame.CanvasPosition = frame.CanvasPosition.add(by).Max(Vector2.zero);
    frame = frame.FindFirstAncestorWhichIsA("ScrollingFrame");
  }
}
