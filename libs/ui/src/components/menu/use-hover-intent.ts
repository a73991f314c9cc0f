import { useEffect, useState } from "@rbxts/react";
import type { ObjectRef } from "../../layer";
import { useTimeout } from "../../runtime";

const UserInputService = game.GetService("UserInputService");

const OPEN_DELAY_MS = 100;
const GRACE_MS = 300;

function distanceTo(object: GuiObject, { X, Y }: Vector3): number {
  const point = new Vector2(X, Y);
  const corner = object.AbsolutePosition;
  return point.Max(corner).Min(corner.add(object.AbsoluteSize)).sub(point).Magnitude;
}

/**
 * Calls `close` once the highlight has `strayed` from an open submenu's trigger. A mouse may only
 * be cutting the corner, so it gets a grace period, renewed for as long as it nears the content.
 */
export function useCloseOnStray(strayed: boolean, contentRef: ObjectRef, close: () => void): void {
  const [nearest, setNearest] = useState(math.huge);
  const byMouse = UserInputService.GetLastInputType() === Enum.UserInputType.MouseMovement;
  const delay = byMouse ? GRACE_MS : 0;
  useTimeout(close, strayed ? delay : undefined, nearest);

  useEffect(() => {
    if (!strayed) return;
    setNearest(math.huge);
    const connection = UserInputService.InputChanged.Connect((input) => {
      if (input.UserInputType !== Enum.UserInputType.MouseMovement || !contentRef.current) return;
      const distance = distanceTo(contentRef.current, input.Position);
      setNearest((before) => math.min(before, distance));
    });
    return () => connection.Disconnect();
  }, [strayed]);
}

/**
 * Calls `tryOpen` after a moment's hovering, and again until it returns true. Returns the function
 * that says whether the mouse is there.
 */
export function useOpenOnHover(tryOpen: () => boolean): (hovered: boolean) => void {
  const [attempt, setAttempt] = useState(0);
  useTimeout(
    () => setAttempt(tryOpen() ? 0 : attempt + 1),
    attempt > 0 ? OPEN_DELAY_MS : undefined,
    attempt,
  );
  return (hovered) => setAttempt((before) => (hovered ? math.max(before, 1) : 0));
}
