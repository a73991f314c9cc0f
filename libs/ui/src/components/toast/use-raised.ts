// A viewport stands where the game put it, which is behind any dialog. While there is one, it moves
// to a screen in front, at the same place and size. A portal would remount its toasts.
import React from "@rbxts/react";
import { scaleOf } from "../../../../shared/gui-scale";
import { isShown } from "../../focus/selection";
import type { ObjectRef } from "../../layer";
import { onCoverChanged, pushScreen, type StackedScreen, topCover } from "../../layer/screen-stack";
import { subscribeAnchor } from "../../popper";

function createFrame(size: UDim2): Frame {
  const frame = new Instance("Frame");
  frame.BackgroundTransparency = 1;
  frame.Size = size;
  return frame;
}

function createScreenLike(model: ScreenGui | Frame): ScreenGui | Frame {
  if (model.IsA("Frame")) return createFrame(model.Size);
  const screen = new Instance("ScreenGui");
  screen.IgnoreGuiInset = true;
  screen.ResetOnSpawn = false;
  screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
  return screen;
}

/** A frame in `screen` that has the size, scale and padding of `home`. */
function createStandIn(home: GuiBase2d, screen: GuiBase2d): Frame {
  const { X, Y } = home.AbsoluteSize.div(scaleOf(home));
  const standIn = createFrame(UDim2.fromOffset(math.round(X), math.round(Y)));
  const scale = new Instance("UIScale");
  scale.Scale = scaleOf(home) / scaleOf(screen);
  scale.Parent = standIn;
  const padding = home.FindFirstChildOfClass("UIPadding")?.Clone();
  if (padding) padding.Parent = standIn;
  standIn.Parent = screen;
  return standIn;
}

/** Returns the function that puts the viewport back. */
function raise(viewport: GuiObject, cover: StackedScreen): (() => void) | undefined {
  const home = viewport.Parent;
  const around = viewport.FindFirstAncestorWhichIsA("GuiBase2d");
  if (!around || !isShown(viewport) || viewport.IsDescendantOf(cover.screen)) return undefined;
  const screen = createScreenLike(cover.screen);
  screen.Name = "Toast.Viewport";
  screen.Parent = cover.screen.Parent;
  const standIn = createStandIn(around, screen);
  const place = viewport.AbsolutePosition;
  viewport.Parent = standIn;
  const { X, Y } = place.sub(viewport.AbsolutePosition).div(scaleOf(screen));
  standIn.Position = UDim2.fromOffset(math.round(X), math.round(Y));
  const remove = pushScreen({ screen, order: cover.order + 0.5, base: cover.base, covers: false });
  return () => {
    remove();
    // Either may have been destroyed by other code, which locks its Parent.
    pcall(() => (viewport.Parent = home));
    screen.Destroy();
  };
}

/** Keeps a viewport in front of every dialog and modal layer. */
export function useRaised(ref: ObjectRef): void {
  React.useLayoutEffect(() => {
    let undo: Array<(() => void) | false> = [];
    let isMounted = true;
    const lower = () => undo.forEach((step) => step && step());
    const update = () => {
      if (!isMounted) return;
      lower();
      const [viewport, cover] = [ref.current, topCover()];
      if (!viewport || !cover) return void (undo = []);
      undo = [raise(viewport, cover) ?? false, subscribeAnchor(cover.screen, update)];
    };
    // Deferred, since a layer comes and goes in the middle of React's own changes.
    const stop = onCoverChanged(() => task.defer(update));
    task.defer(update);
    return () => {
      isMounted = false;
      stop();
      lower();
    };
  }, []);
}
