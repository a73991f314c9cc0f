// The screen: a desktop's, without cut-outs, below Roblox's top bar.
import { announceChange } from "../../tree/events";
import type { Node } from "../../tree/node";
import type { Rectangle } from "./units";

const TOP_BAR_HEIGHT = 58;

let size = new Vector2(1920, 1080);
const observers: (() => void)[] = [];
const cameras = setmetatable(new Set<Node>(), { __mode: "k" });

export function viewportSize(): Vector2 {
  return size;
}

export function topInset(): number {
  return TOP_BAR_HEIGHT;
}

export function observeViewport(observer: () => void): void {
  observers.push(observer);
}

/** Makes a camera announce changes of its `ViewportSize`. */
export function followViewport(camera: Node): void {
  cameras.add(camera);
}

export function setViewport(width: number, height: number): void {
  const wanted = new Vector2(width, height);
  if (wanted === size) return;
  size = wanted;
  for (const observer of observers) observer();
  for (const camera of [...cameras]) announceChange(camera, "ViewportSize");
}

/** The area for an item of `Enum.ScreenInsets`, by its name. */
export function insetArea(insets: string): Rectangle {
  const { X: width, Y: height } = size;
  if (insets === "CoreUISafeInsets") {
    return { x: 0, y: 0, width, height: math.max(height - TOP_BAR_HEIGHT, 0) };
  }
  const isBar = insets === "TopbarSafeInsets";
  return { x: 0, y: -TOP_BAR_HEIGHT, width, height: isBar ? TOP_BAR_HEIGHT : height };
}
