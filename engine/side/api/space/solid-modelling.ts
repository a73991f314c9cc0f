// Unions and their like. The result counts as its box, as any mesh does.
import { fail } from "../../../kernel/errors";
import { waitAFrame } from "./wait";
import { build } from "../../space/characters/rigs";
import { frameOf } from "../../space/parts/assemblies";
import { sizeOf } from "../../space/parts/solids";
import { poseOf, reachOf, relative } from "../../space/poses";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";
import { nodesArgument, partArgument } from "./query-arguments";

type Box = [low: Vector3, high: Vector3];

const INHERITED = ["Anchored", "CanCollide", "Color", "Material", "Reflectance", "Transparency"];

function operation(className: string, combine: (box: Box, other: Box) => Box): Methods[string] {
  return (part, list) => {
    const frame = frameOf(part);
    const boxOf = (each: Node): Box => {
      const pose = relative(poseOf(frame), poseOf(frameOf(each)));
      const reach = reachOf(pose, sizeOf(each));
      return [pose.position.sub(reach), pose.position.add(reach)];
    };
    const others = nodesArgument(list, 1).map(({ handle }) => boxOf(partArgument(handle, 1)));
    const [low, high] = others.reduce((box, other) => combine(box, other), boxOf(part));
    const size = high.sub(low);
    if (math.min(size.X, size.Y, size.Z) <= 0) fail("The parts have no volume in common");
    const values: Record<string, unknown> = {
      Size: size,
      CFrame: frame.mul(new CFrame(low.add(high).div(2))),
    };
    for (const name of INHERITED) values[name] = readProperty(part, name);
    waitAFrame();
    return handleOf(build(className, className.gsub("Operation", "")[0], undefined, values));
  };
}

export const methods = {
  UnionAsync: operation("UnionOperation", (a, b) => [a[0].Min(b[0]), a[1].Max(b[1])]),
  IntersectAsync: operation("IntersectOperation", (a, b) => [a[0].Max(b[0]), a[1].Min(b[1])]),
  SubtractAsync: operation("UnionOperation", (box) => box),
} satisfies Methods;
