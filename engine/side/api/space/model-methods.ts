// The rarer methods of Model and Workspace.
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";
import { assemblyOf, frameOf } from "../../space/parts/assemblies";
import { breakJoints } from "../../space/parts/breaking";
import { carryTo, setFrame, straightened } from "../../space/parts/moves";
import { isSolid } from "../../space/parts/solids";
import { boundingBoxOf, pivotOf, pivotTo, primaryPartOf, translate } from "../../space/pivots";
import { scaleOf, scaleTo } from "../../space/scaling";
import { isSimulated } from "../../space/world/describe";
import { hasSpace, requireSpace } from "../../space/world/native";
import { overlapping, solidOf, Volume } from "../../space/world/queries";
import { riseClear } from "../../space/world/room";
import { looseAssemblies } from "../../space/world/scene";
import { createNode } from "../../tree/class";
import { announceChange } from "../../tree/events";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { descendantsOf, isA, type Node } from "../../tree/node";
import { readProperty, storeProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";
import { nodesArgument } from "./query-arguments";

const SURFACES = ["Top", "Bottom", "Left", "Right", "Front", "Back"];

const persistentPlayers = new WeakMap<Node, Node[]>();
const identityRotations = new WeakMap<Node, CFrame>();

function partsIn(nodes: Node[]): Node[] {
  return nodes.reduce((all, node) => descendantsOf(node, all), table.clone(nodes)).filter(isSolid);
}

function modelFrame(model: Node): CFrame {
  const part = primaryPartOf(model);
  return part ? frameOf(part) : pivotOf(model);
}

function moveTo(model: Node, position: unknown): void {
  translate(model, typedArgument("Vector3", position, 1).sub(modelFrame(model).Position));
  if (hasSpace) riseClear(model);
}

function playerArgument(value: unknown): Node {
  const player = nodeArgument(value, 1);
  return isA(player, "Player") ? player : fail("Argument 1 must be a Player");
}

function otherPlayers(model: Node, player?: Node): Node[] {
  return (persistentPlayers.get(model) ?? []).filter(
    (other) => other !== player && other.parent !== undefined,
  );
}

function bulkMoveTo(_: Node, list: unknown, frames: unknown, mode: unknown): void {
  const parts = nodesArgument(list, 1);
  if (!typeIs(frames, "table")) fail("Unable to cast to Array");
  const targets = (frames as defined[]).map((frame) => typedArgument("CFrame", frame, 2));
  const firesAll =
    enumArgument("BulkMoveMode", mode ?? "FireAllEvents", 3).Name === "FireAllEvents";
  if (parts.size() !== targets.size()) fail("PartList and CFrameList must be the same size");
  parts.forEach((part, index) => {
    if (!isSolid(part)) return;
    if (firesAll) return setFrame(part, targets[index]);
    carryTo(part, straightened(targets[index]));
    announceChange(part, "CFrame");
  });
}

function joinToOutsiders(_: Node, list: unknown, mode: unknown): void {
  const parts = partsIn(nodesArgument(list, 1));
  const { Name } = enumArgument("JointCreationMode", mode, 2);
  if (Name === "None") return;
  requireSpace("Workspace:JoinToOutsiders");
  const inside = new Set(parts);
  const isSticky = (part: Node) =>
    SURFACES.some((face) => readProperty<EnumItem>(part, `${face}Surface`).Value > 0);
  for (const part of parts) {
    const world = assemblyOf(part)?.world;
    for (const other of world
      ? overlapping(world, solidOf(part), 0.05, Volume.Exact, (each) => !inside.has(each))
      : []) {
      if (Name === "Surface" && !isSticky(part) && !isSticky(other)) continue;
      const weld = createNode("Weld");
      storeProperty(weld, "C0", frameOf(part).ToObjectSpace(frameOf(other)));
      storeProperty(weld, "Part0", handleOf(part));
      storeProperty(weld, "Part1", handleOf(other));
      setParent(weld, part);
    }
  }
}

export const methods = {
  MoveTo: moveTo,
  move: moveTo,
  BreakJoints: (model) => breakJoints(descendantsOf(model)),
  // Roblox no longer joins surfaces either.
  MakeJoints: () => {},
  GetScale: scaleOf,
  ScaleTo: (model, value) => {
    const scale = numberArgument(value, 1, "float");
    if (!(scale > 0 && scale < math.huge))
      fail("ScaleTo called with a scale factor that is not a positive number");
    scaleTo(model, scale);
  },
  GetModelCFrame: modelFrame,
  GetModelSize: (model) => boundingBoxOf(model)[1],
  SetIdentityOrientation: (model) => {
    identityRotations.set(model, pivotOf(model).Rotation);
  },
  ResetOrientationToIdentity: (model) =>
    pivotTo(model, (identityRotations.get(model) ?? CFrame.identity).add(pivotOf(model).Position)),
  AddPersistentPlayer: (model, value) => {
    const player = playerArgument(value);
    persistentPlayers.set(model, [...otherPlayers(model, player), player]);
  },
  RemovePersistentPlayer: (model, player) => {
    persistentPlayers.set(model, otherPlayers(model, playerArgument(player)));
  },
  GetPersistentPlayers: (model) => handlesOf(otherPlayers(model)),

  BulkMoveTo: bulkMoveTo,
  GetNumAwakeParts: () =>
    looseAssemblies().reduce(
      (sum, each) => sum + (isSimulated(each) && each.isAwake ? each.parts.size() : 0),
      0,
    ),
  JoinToOutsiders: joinToOutsiders,
  UnjoinFromOutsiders: (_, list) => {
    const parts = partsIn(nodesArgument(list, 1));
    const inside = new Set(parts);
    breakJoints(parts, ({ first, second }) => inside.has(first!.node) !== inside.has(second!.node));
  },
} satisfies Methods;
