export type ObserverUnsubscribe = () => void;

type Measure = "AbsolutePosition" | "AbsoluteSize";

function observe(object: GuiBase2d | undefined, measures: Measure[], onChange: () => void) {
  const connections = measures.mapFiltered((name) =>
    object?.GetPropertyChangedSignal(name).Connect(onChange),
  );
  return () => connections.forEach((connection) => connection.Disconnect());
}

/** Hears an object move or resize. */
export function subscribeAnchor(
  anchor: GuiBase2d | undefined,
  onChange: () => void,
): ObserverUnsubscribe {
  return observe(anchor, ["AbsolutePosition", "AbsoluteSize"], onChange);
}

/** Hears an object resize. Its moves are left to its placement and its transition. */
export function subscribeContent(content: GuiObject, onChange: () => void): ObserverUnsubscribe {
  return observe(content, ["AbsoluteSize"], onChange);
}

/** Hears the screen of an object resize, or without one the camera's. */
export function subscribeViewport(
  anchor: GuiObject | undefined,
  onChange: () => void,
): ObserverUnsubscribe {
  const screen = anchor?.FindFirstAncestorWhichIsA("LayerCollector");
  if (screen) return observe(screen, ["AbsoluteSize"], onChange);
  const camera = game.GetService("Workspace").CurrentCamera;
  const connection = camera?.GetPropertyChangedSignal("ViewportSize").Connect(onChange);
  return () => connection?.Disconnect();
}

/** A ScreenGui's area, in the coordinates of `AbsolutePosition`. */
export function resolveScreenGuiViewportRect(
  ignoreGuiInset: boolean,
  absoluteSize: Vector2,
  topLeftInset: Vector2,
): Rect {
  const corner = ignoreGuiInset ? Vector2.zero.sub(topLeftInset) : Vector2.zero;
  return new Rect(corner, corner.add(absoluteSize));
}
