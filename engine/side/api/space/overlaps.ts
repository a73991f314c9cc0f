import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { Shape } from "../../space/parts/solids";
import { poseOf } from "../../space/poses";
import { filterFor, type Params } from "../../space/world/filters";
import { requireSpace } from "../../space/world/native";
import {
  ballAt,
  boxAt,
  type Filter,
  overlapping,
  type Solid,
  solidOf,
  Volume,
} from "../../space/world/queries";
import { handlesOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import type { Methods } from "../lazy-methods";
import { LEAST_OVERLAP } from "./part-joints";
import { LEGACY_FILTERS, nodesArgument, paramsArgument, partArgument } from "./query-arguments";

const LARGEST_BOX = Vector3.one.mul(15_000);
const LEGACY_MOST_PARTS = 20;

function firstOf(parts: Node[], most: number): Instance[] {
  return handlesOf(most > 0 && parts.size() > most ? parts.move(0, most - 1, 0, []) : parts);
}

function inBounds(world: Node, callee: string, solid: Solid, params: Params): Instance[] {
  requireSpace(`WorldRoot:${callee}`);
  return firstOf(
    overlapping(world, solid, 0, Volume.OwnBox, filterFor(params)),
    params.MaxParts ?? 0,
  );
}

function inRegion(world: Node, callee: string, value: unknown, counts: Filter): Node[] {
  const { CFrame: frame, Size } = typedArgument("Region3", value, 1);
  requireSpace(`WorldRoot:${callee}`);
  return overlapping(
    world,
    boxAt(frame.Position, Size.Abs().Min(LARGEST_BOX)),
    0,
    Volume.WorldBox,
    counts,
  );
}

function finding(callee: string, filterOf: (value: unknown) => Filter): Methods[string] {
  return (world, region, listed, most) =>
    firstOf(
      inRegion(world, callee, region, filterOf(listed)),
      numberArgument(most ?? LEGACY_MOST_PARTS, 3, "int"),
    );
}

function testing(callee: string, filterOf: (value: unknown) => Filter): Methods[string] {
  return (world, region, listed) => inRegion(world, callee, region, filterOf(listed)).isEmpty();
}

export const methods = {
  GetPartBoundsInBox: (world, frame, extent, params) => {
    const pose = poseOf(typedArgument("CFrame", frame, 1));
    const size = typedArgument("Vector3", extent, 2).Abs().Min(LARGEST_BOX);
    return inBounds(
      world,
      "GetPartBoundsInBox",
      { shape: Shape.Block, size, pose },
      paramsArgument("OverlapParams", params),
    );
  },
  GetPartBoundsInRadius: (world, position, reach, params) => {
    const centre = typedArgument("Vector3", position, 1);
    const radius = math.clamp(numberArgument(reach, 2, "float"), 0, 1e7);
    return inBounds(
      world,
      "GetPartBoundsInRadius",
      ballAt(centre, radius),
      paramsArgument("OverlapParams", params),
    );
  },
  GetPartsInPart: (world, value, given) => {
    const part = partArgument(value, 1);
    const params = paramsArgument("OverlapParams", given);
    requireSpace("WorldRoot:GetPartsInPart");
    const counts = filterFor(params);
    const depth = math.max(params.Tolerance ?? 0, LEAST_OVERLAP);
    const found = overlapping(
      world,
      solidOf(part),
      -depth,
      Volume.Exact,
      (other) => other !== part && counts(other),
    );
    return firstOf(found, params.MaxParts ?? 0);
  },
  ArePartsTouchingOthers: (world, list, ignored) => {
    const parts = nodesArgument(list, 1).map(({ handle }) => partArgument(handle, 1));
    const depth = numberArgument(ignored ?? LEAST_OVERLAP, 2, "float");
    requireSpace("WorldRoot:ArePartsTouchingOthers");
    const listed = new Set(parts);
    const margin = depth === depth ? math.clamp(-depth, -1e6, 1e6) : 0;
    return parts.some(
      (part) =>
        !overlapping(
          world,
          solidOf(part),
          margin,
          Volume.Exact,
          (other) => !listed.has(other),
        ).isEmpty(),
    );
  },
  FindPartsInRegion3: finding("FindPartsInRegion3", LEGACY_FILTERS.one),
  FindPartsInRegion3WithIgnoreList: finding(
    "FindPartsInRegion3WithIgnoreList",
    LEGACY_FILTERS.ignored,
  ),
  FindPartsInRegion3WithWhiteList: finding(
    "FindPartsInRegion3WithWhiteList",
    LEGACY_FILTERS.allowed,
  ),
  IsRegion3Empty: testing("IsRegion3Empty", LEGACY_FILTERS.one),
  IsRegion3EmptyWithIgnoreList: testing("IsRegion3EmptyWithIgnoreList", LEGACY_FILTERS.ignored),
} satisfies Methods;
