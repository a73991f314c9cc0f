/** Objects that dim or block the screen. A press on one is outside its layer. */
const backdrops = setmetatable(new Set<Instance>(), { __mode: "k" });

/** Use it as a `ref`. */
export function markBackdrop(object: Instance | undefined): void {
  if (object) backdrops.add(object);
}

function contains({ AbsolutePosition: corner, AbsoluteSize: size }: GuiBase2d, point: Vector2) {
  const { X, Y } = point.sub(corner);
  return X >= 0 && Y >= 0 && X < size.X && Y < size.Y;
}

/** An unseen frame that fills the screen only serves to position what is in it. */
function isScaffold(object: GuiObject, screen: GuiBase2d): boolean {
  const { X, Y } = object.AbsoluteSize.sub(screen.AbsoluteSize);
  const isFrame = object.IsA("Frame") || object.IsA("CanvasGroup");
  return isFrame && object.BackgroundTransparency >= 1 && X > -1 && Y > -1;
}

/** Whether `root`, or anything that shows below it, lies under the point. */
export function isContentAt(root: Instance, point: Vector2, screen: GuiBase2d): boolean {
  if (root.IsA("GuiObject")) {
    if (!root.Visible) return false;
    if (contains(root, point)) {
      if (!backdrops.has(root) && !isScaffold(root, screen)) return true;
    } else if (root.ClipsDescendants) return false;
  }
  return root.GetChildren().some((child) => isContentAt(child, point, screen));
}
