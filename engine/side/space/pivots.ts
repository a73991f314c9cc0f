import { nodeBehind } from "../tree/handle";
import { descendantsOf, isA, isDescendantOf, type Node } from "../tree/node";
import { readProperty, writeProperty } from "../tree/values";
import { currentFrame } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { setProperty } from "../tree/views";

/** The frame in which each model's PrimaryPart was last assigned. */
const assignedIn = new WeakMap<Node, number>();

function frameOf(node: Node): CFrame {
  return readProperty<CFrame>(node, "CFrame");
}

function isMovablePart(node: Node): boolean {
  return isA(node, "BasePart") && !isA(node, "Terrain");
}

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
function enclose(model: Node, axes: CFrame): LuaTuple<[CFrame, Vector3]> {
  let low: Vector3 | undefined;
  let high = Vector3.one.mul(-math.huge);
  for (const part of descendantsOf(model).filter(isMovablePart)) {
    const { Position, XVector, YVector, ZVector } = axes.ToObjectSpace(frameOf(part));
    const { X, Y, Z } = readProperty<Vector3>(part, "Size").div(2);
    const reach = XVector.Abs().mul(X).add(YVector.Abs().mul(Y)).add(ZVector.Abs().mul(Z));
    low = Position.sub(reach).Min(low ?? Position);
    high = Position.add(reach).Max(high);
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
  const moves: [node: Node, property: string, frame: CFrame][] = [];
  // All is measured first: an unassigned WorldPivot follows the parts, and listeners may move them.
  for (const node of descendantsOf(root, [root])) {
    if (isA(node, "Model")) {
      const hasPivot = node === root || node.values?.has("WorldPivot") === true;
      if (hasPivot) moves.push([node, "WorldPivot", moved(worldPivotOf(node))]);
    } else if (isMovablePart(node) || node === root) {
      moves.push([node, "CFrame", moved(frameOf(node))]);
    }
  }
  for (const [node, property, frame] of moves) setProperty(node, property, frame);
}

export function pivotTo(node: Node, target: CFrame): void {
  carry(node, pivotOf(node), target);
}

export function translate(model: Node, offset: Vector3): void {
  carry(model, CFrame.identity, new CFrame(offset));
}

export function moveTo(model: Node, position: Vector3): void {
  const part = primaryPartOf(model);
  translate(model, position.sub((part ? frameOf(part) : pivotOf(model)).Position));
}
