// Follows a server's Workspace as it looks from above, for a trace.
import type { Figure, Shape, WorldChange } from "../../../types/trace";
import { watchChanges, watchProperties } from "../../side/tree/changes";
import { childrenOf, descendantsOf, findAncestor, isA, type Node } from "../../side/tree/node";
import { getService, isInWorkspace } from "../../side/tree/place";
import { getProperty } from "../../side/tree/views";

const DRAWN_PROPERTIES = new Set(["CFrame", "Size", "Color", "Transparency"]);

const ids = new WeakMap<Node, number>();
let idsGiven = 0;
let changed = new Set<Node>();
let humanoids: Node[] = [];

const rounded = (value: number) => (value - value === 0 ? math.round(value * 10) / 10 : 0);

function shapeOf(part: Node, id: number): Shape {
  const { Position, XVector, YVector, ZVector } = getProperty<CFrame>(part, "CFrame");
  const half = getProperty<Vector3>(part, "Size").div(2);
  const edges = [XVector.mul(half.X), YVector.mul(half.Y), ZVector.mul(half.Z)];
  const shape = [id, rounded(Position.X), rounded(Position.Z)];
  for (const { X, Z } of edges) shape.push(rounded(X), rounded(Z));
  const { R, G, B } = getProperty<Color3>(part, "Color");
  const opacity = 1 - getProperty<number>(part, "Transparency");
  const byte = (share: number) => math.round(math.clamp(rounded(share * 255), 0, 255));
  const top = edges.reduce((height, { Y }) => height + math.abs(Y), Position.Y);
  shape.push(
    rounded(top),
    [R, G, B, opacity].reduce((packed, share) => packed * 256 + byte(share), 0),
  );
  return shape;
}

/** A character is one figure, and not its limbs. */
function isLimb(part: Node): boolean {
  const model = findAncestor(part, (ancestor) => ancestor.class.name === "Model");
  return model !== undefined && humanoids.some(({ parent }) => parent === model);
}

function figureOf(humanoid: Node): Figure | undefined {
  const root = getProperty<BasePart | undefined>(humanoid, "RootPart");
  if (!root) return undefined;
  const { Position, LookVector } = root.CFrame;
  const [x, z, lookX, lookZ] = [Position.X, Position.Z, LookVector.X, LookVector.Z].map(rounded);
  return { name: humanoid.parent!.name, x, z, lookX, lookZ };
}

function noteTree(root: Node): boolean {
  let isNoted = false;
  for (const node of descendantsOf(root, [root])) {
    if (isA(node, "Humanoid") && !humanoids.includes(node)) humanoids.push(node);
    if (!isA(node, "BasePart") || isA(node, "Terrain")) continue;
    changed.add(node);
    isNoted = true;
  }
  return isNoted;
}

/** `onChange` hears of anything that may alter the picture. */
export function watchWorld(onChange: () => void): void {
  childrenOf(getService("Workspace")!).forEach(noteTree);
  watchProperties(
    (node) => {
      changed.add(node);
      onChange();
    },
    (owner, name) => DRAWN_PROPERTIES.has(name) && owner.lineage.has("BasePart"),
  );
  watchChanges({ move: (node) => noteTree(node) && onChange() });
  onChange();
}

export function takeWorldChange(): WorldChange {
  humanoids = humanoids.filter(isInWorkspace);
  const change: WorldChange = { shapes: [], removed: [], figures: humanoids.mapFiltered(figureOf) };
  for (const part of changed) {
    if (isInWorkspace(part) && !isLimb(part)) {
      if (!ids.has(part)) ids.set(part, idsGiven++);
      change.shapes.push(shapeOf(part, ids.get(part)!));
    } else if (ids.has(part)) {
      change.removed.push(ids.get(part)!);
    }
  }
  changed = new Set();
  return change;
}
