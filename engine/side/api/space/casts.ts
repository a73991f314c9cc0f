import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { transform } from "../../../values/datatypes/cframe-value";
import { createRaycastResult } from "../../../values/datatypes/raycast-result";
import { toFloat32 } from "../../../values/float32";
import { Shape } from "../../space/parts/solids";
import { isInRange, isSound, limited, poseOf, reachOf, relative } from "../../space/poses";
import { filterFor } from "../../space/world/filters";
import { requireSpace } from "../../space/world/native";
import {
  ballAt,
  castRay,
  castSolid,
  type Filter,
  type Hit,
  type Solid,
  solidOf,
} from "../../space/world/queries";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";
import { LEGACY_FILTERS, paramsArgument, partArgument } from "./query-arguments";

export const LONGEST_RAY = 15_000;
const LONGEST_SWEEP = 1024;
const LARGEST_SWEPT = 512;

function resultOf(hit: Hit | undefined): RaycastResult | undefined {
  if (!hit) return undefined;
  return createRaycastResult({
    Instance: handleOf(hit.part),
    Position: hit.point,
    Normal: hit.normal,
    Material: readProperty(hit.part, "Material"),
    Distance: toFloat32(hit.distance),
  });
}

/**
 * Where two boxes meet face to face, any point that they share would do. Roblox gives the one that
 * divides the line between their centres in the ratio of their sizes.
 */
function pointBetweenBoxes(swept: Solid, by: Vector3, hit: Hit): Vector3 {
  const struck = solidOf(hit.part);
  if (swept.shape !== Shape.Block || struck.shape !== Shape.Block) return hit.point;
  const stopped = { ...swept.pose, position: swept.pose.position.add(by.Unit.mul(hit.distance)) };
  const seen = relative(struck.pose, stopped);
  const isSquare = seen.rotation.every(
    ({ X, Y, Z }) => math.max(math.abs(X), math.abs(Y), math.abs(Z)) > 0.99999,
  );
  if (!isSquare) return hit.point;
  const half = struck.size.div(2);
  return transform(struck.pose, seen.position.mul(half.div(half.add(reachOf(seen, swept.size)))));
}

function sweep(
  world: Node,
  callee: string,
  solid: Solid,
  by: Vector3,
  counts: Filter,
): RaycastResult | undefined {
  requireSpace(`WorldRoot:${callee}`);
  const { X, Y, Z } = solid.size;
  if (!isSound(solid.pose) || !isInRange(solid.size) || !isInRange(by)) {
    fail(`Attempt to ${callee.lower()} with a position, size or direction that is not finite`);
  }
  if (by.Magnitude > LONGEST_SWEEP) {
    fail(
      `Attempt to shapecast with distance ${by.Magnitude}. The maximum distance is ${LONGEST_SWEEP}.`,
    );
  }
  if (math.max(X, Y, Z) > LARGEST_SWEPT) {
    fail(
      `Attempt to shapecast with size ${math.max(X, Y, Z)}. The maximum size is ${LARGEST_SWEPT}.`,
    );
  }
  const hit = castSolid(world, solid, by, counts);
  if (hit) hit.point = pointBetweenBoxes(solid, by, hit);
  return resultOf(hit);
}

function filterArgument(params: unknown): Filter {
  return filterFor(paramsArgument("RaycastParams", params));
}

function onRay(callee: string, filterOf: (value: unknown) => Filter): Methods[string] {
  return (world, ray, listed) => {
    const { Origin, Direction } = typedArgument("Ray", ray, 1);
    const counts = filterOf(listed);
    requireSpace(`WorldRoot:${callee}`);
    const by = limited(Direction, LONGEST_RAY);
    const hit = castRay(world, Origin, by, counts);
    if (!hit) return $tuple(undefined, Origin.add(by), Vector3.zero, Enum.Material.Air);
    return $tuple(handleOf(hit.part), hit.point, hit.normal, readProperty(hit.part, "Material"));
  };
}

export const methods = {
  Raycast: (world, origin, direction, params) => {
    const from = typedArgument("Vector3", origin, 1);
    const by = limited(typedArgument("Vector3", direction, 2), LONGEST_RAY);
    const counts = filterArgument(params);
    requireSpace("WorldRoot:Raycast");
    return resultOf(castRay(world, from, by, counts));
  },
  Blockcast: (world, frame, size, direction, params) => {
    const pose = poseOf(typedArgument("CFrame", frame, 1));
    const solid = { shape: Shape.Block, size: typedArgument("Vector3", size, 2).Abs(), pose };
    return sweep(
      world,
      "Blockcast",
      solid,
      typedArgument("Vector3", direction, 3),
      filterArgument(params),
    );
  },
  Spherecast: (world, position, radius, direction, params) => {
    const solid = ballAt(
      typedArgument("Vector3", position, 1),
      math.abs(numberArgument(radius, 2, "float")),
    );
    return sweep(
      world,
      "Spherecast",
      solid,
      typedArgument("Vector3", direction, 3),
      filterArgument(params),
    );
  },
  Shapecast: (world, value, direction, params) => {
    const part = partArgument(value, 1);
    const by = typedArgument("Vector3", direction, 2);
    const counts = filterArgument(params);
    return sweep(world, "Shapecast", solidOf(part), by, (other) => other !== part && counts(other));
  },
  FindPartOnRay: onRay("FindPartOnRay", LEGACY_FILTERS.one),
  FindPartOnRayWithIgnoreList: onRay("FindPartOnRayWithIgnoreList", LEGACY_FILTERS.ignored),
  FindPartOnRayWithWhitelist: onRay("FindPartOnRayWithWhitelist", LEGACY_FILTERS.allowed),
} satisfies Methods;
