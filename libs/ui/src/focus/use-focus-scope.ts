import { useLayoutEffect, useMemo } from "@rbxts/react";
import type { ObjectRef } from "../layer";
import { useOpenOrder } from "../layer/open-order";
import { useLatest } from "../runtime";
import { type FocusOptions, pushScope, queueReview } from "./scope-stack";
import { isWithin } from "./selection";
import { useRefTarget } from "./use-ref-target";

const GuiService = game.GetService("GuiService");

const EDGES = [
  "SelectionBehaviorUp",
  "SelectionBehaviorDown",
  "SelectionBehaviorLeft",
  "SelectionBehaviorRight",
] as const;

/** Makes Roblox's own navigation stop at the edges. Returns the function that undoes it. */
function fence(root: GuiObject): () => void {
  const wasGroup = root.SelectionGroup;
  const behaviours = EDGES.map((edge) => root[edge]);
  root.SelectionGroup = true;
  for (const edge of EDGES) root[edge] = Enum.SelectionBehavior.Stop;
  return () => {
    root.SelectionGroup = wasGroup;
    EDGES.forEach((edge, index) => (root[edge] = behaviours[index]));
  };
}

export interface FocusScopeOptions extends FocusOptions {
  /** True by default. */
  active?: boolean;
}

/** Makes the object in `ref` a focus scope. */
export function useFocusScope(ref: ObjectRef, options: FocusScopeOptions): void {
  const { active = true, trapped = false } = options;
  const root = useRefTarget(ref);
  const latest = useLatest(options);
  const order = useOpenOrder(active);
  // Read while rendering: a child's effect may move the selection before ours runs.
  const origin = useMemo(() => ({ object: GuiService.SelectedObject }), [active]).object;

  useLayoutEffect(() => {
    if (!active || !root) return;
    const origins = origin && !isWithin(origin, root) ? [origin] : [];
    return pushScope({ order, root, origins, options: latest });
  }, [active, root ?? false]);

  useLayoutEffect(() => {
    if (!active || !root || !trapped) return;
    queueReview();
    return fence(root);
  }, [active, root ?? false, trapped]);

  // After each render too, which may have hidden or reordered a control.
  useLayoutEffect(() => {
    if (!active || !root || options.navStrategy !== "ordered") return;
    queueReview();
    const changes = [root.DescendantAdded, root.DescendantRemoving];
    const connections = changes.map((change) => change.Connect(queueReview));
    return () => {
      for (const connection of connections) connection.Disconnect();
      queueReview();
    };
  });
}
