import { nodeBehind } from "../tree/handle";
import { descendantsOf, isA, isDescendantOf, type Node } from "../tree/node";
import { readProperty, writeProperty } from "../tree/values";
import { currentFrame } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { setProperty } from "../tree/views";
import { frameOf } from "./parts/assemblies";
import { announceMove, carryTo, straightened } from "./parts/moves";
import { isSolid, sizeOf } from "./parts/solids";
import { poseOf, reachOf, relative } from "./poses";

/** The frame in which each model's PrimaryPart was last assigned. */
const assignedIn = new WeakMap<Node, number>();

/** A part outside the model counts only until the next frame. */
export function primaryPartOf(model: Node): Node | undefined {
  const part = nodeBehind(readProperty(model, "PrimaryPart"));
  if (!part || part.isDestroyed) return undefined;
  return isDescendantOf(part, model) || assignedIn.get(model) === currentFrame() ? part : undefined;
}

export function setPrimaryPart(model: Node, part: unknown): void {
  assignedIn.set(model, currentFrame());
  writeProperty(model, "PrimaryPart", part);
}

export function primaryFrameOf(model: Node, callee: string): CFrame {
  const part = primaryPartOf(model);
  if (part) return frameOf(part);
  fail(
    `Model:${callee}() failed because no PrimaryPart has been set, or the PrimaryPart no longer ` +
      "exists. Please set Model.PrimaryPart before using this.",
  );
}

/** The smallest box around a model's parts that is aligned with `axes`. */
export function enclose(model: Node, axes: CFrame): LuaTuple<[CFrame, Vector3]> {
  let low: Vector3 | undefined;
  let high = Vector3.one.mul(-math.huge);
  for (const part of descendantsOf(model, [model]).filter(isSolid)) {
    const pose = relative(poseOf(axes), poseOf(frameOf(part)));
    const reach = reachOf(pose, sizeOf(part));
    low = pose.position.sub(reach).Min(low ?? pose.position);
    high = pose.position.add(reach).Max(high);
  }
  if (!low) return $tuple(axes, Vector3.zero);
  return $tuple(axes.mul(new CFrame(low.add(high).div(2))), high.sub(low));
}

/** Until it is assigned, it is the centre of what the model holds. */
export function worldPivotOf(model: Node): CFrame {
  const assigned = model.values?.get("WorldPivot") as CFrame | undefined;
  return assigned ?? enclose(model, CFrame.identity)[0];
}

export function pivotOf(node: Node): CFrame {
  if (isA(node, "BasePart")) return frameOf(node).mul(readProperty<CFrame>(node, "PivotOffset"));
  if (!isA(node, "Model")) return frameOf(node);
  const part = primaryPartOf(node);
  return part ? pivotOf(part) : worldPivotOf(node);
}

export function boundingBoxOf(model: Node): LuaTuple<[CFrame, Vector3]> {
  return enclose(model, pivotOf(model));
}

/** Moves a node and all below it by the motion that takes `from` to `to`. */
export function carry(root: Node, from: CFrame, to: CFrame): void {
  const moved = (frame: CFrame) => (frame === from ? to : to.mul(from.ToObjectSpace(frame)));
  if (!isA(root, "Model") && !isSolid(root))
    return setProperty(root, "CFrame", moved(frameOf(root)));
  const nodes = descendantsOf(root, [root]);
  const parts = nodes.filter(isSolid);
  // All is measured first: an unassigned WorldPivot follows the parts, and listeners may move them.
  const frames = parts.map(frameOf);
  const models = nodes.filter(
    (node) => isA(node, "Model") && (node === root || node.values?.has("WorldPivot")),
  );
  const pivots = models.map(worldPivotOf);
  // A root carries the rest of its assembly.
  const inside = new Set(parts);
  const isCarried = parts.map(
    ({ part }) => part?.offset !== undefined && inside.has(part.assembly!.root.node),
  );
  parts.forEach(
    (part, index) => isCarried[index] || carryTo(part, straightened(moved(frames[index]))),
  );
  models.forEach((model, index) => setProperty(model, "WorldPivot", moved(pivots[index])));
  parts.forEach(
    (part, index) => part.hasChangeSignals && announceMove(part, frames[index], frameOf(part)),
  );
}

export function pivotTo(node: Node, target: CFrame): void {
  carry(node, pivotOf(node), target);
}

export function translate(model: Node, offset: Vector3): void {
  carry(model, CFrame.identity, new CFrame(offset));
}
