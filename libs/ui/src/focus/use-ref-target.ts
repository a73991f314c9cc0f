import { useEffect, useLayoutEffect, useState } from "@rbxts/react";
import type { ObjectRef } from "../layer";

/** What a ref holds, as state, so that effects can depend on it. */
export function useRefTarget(ref: ObjectRef | undefined): GuiObject | undefined {
  const [target, setTarget] = useState<GuiObject>();
  // Both effects of a render share this, so that the second does not ask for the same render again.
  let known = target;
  const read = () => {
    if (ref?.current === known) return;
    known = ref?.current;
    setTarget(known);
  };
  useLayoutEffect(read);
  // The ref of a later sibling is still empty during the layout effect.
  useEffect(read);
  return target;
}
