import { useEffect, useLayoutEffect, useState } from "@rbxts/react";
import type { ObjectRef } from "../layer";

/** What a ref holds, as state, so that effects can depend on it. */
export function useRefTarget(ref: ObjectRef | undefined): GuiObject | undefined {
  const [target, setTarget] = useState<GuiObject>();
  const read = () => {
    if (ref?.current !== target) setTarget(ref?.current);
  };
  useLayoutEffect(read);
  // The ref of a later sibling is still empty during the layout effect.
  useEffect(read);
  return target;
}
