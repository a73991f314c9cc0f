// Where a part is and how fast it goes, given the assembly that it was last found to be in.
import { transform } from "../../../values/datatypes/cframe-value";
import { rotate, type Rotation } from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Node } from "../../tree/node";
import { readProperty, storeProperty } from "../../tree/values";
import { join, ORIGIN, type Pose, poseOf, toCFrame, ZERO } from "../poses";
import type { Assembly, Part } from "./records";
import { centreOf, massOf, momentsOf, sizeOf } from "./solids";

declare const vector: VectorLibrary;

declare module "./records" {
  interface Assembly {
    weight?: Weight;
    radius?: number;
  }
}

/** In the root's space. */
export interface Weight {
  mass: number;
  centre: Vector3;
  /** The columns of the inertia tensor about `centre`. */
  inertia: Rotation;
}

export const writes = { isOwn: false };

/** Stores what space has worked out, so that its followers can tell that from news. */
export function storeMotion(node: Node, name: string, value: unknown, isQuiet: boolean): void {
  writes.isOwn = true;
  storeProperty(node, name, value, isQuiet);
  writes.isOwn = false;
}

export function currentFrame(part: Part): CFrame {
  if (!part.offset) return readProperty(part.node, "CFrame");
  const rootFrame = readProperty<CFrame>(part.assembly!.root.node, "CFrame");
  if (!rawequal(rootFrame, part.rootFrame)) {
    part.rootFrame = rootFrame;
    part.frame = toCFrame(join(poseOf(rootFrame), part.offset));
  }
  return part.frame!;
}

export function rootPose({ root }: Assembly): Pose {
  return poseOf(readProperty(root.node, "CFrame"));
}

export function rootPosition({ root }: Assembly): Vector3 {
  return readProperty<CFrame>(root.node, "CFrame").Position;
}

/** No point of it is farther from its root's position. */
export function radiusOf(assembly: Assembly): number {
  return (assembly.radius ??= assembly.parts.reduce((radius, { node, offset }) => {
    const corner = vector.magnitude(sizeOf(node)) / 2;
    return math.max(radius, vector.magnitude(offset?.position ?? ZERO) + corner);
  }, 0));
}

function weigh({ parts, root }: Assembly): Weight {
  const heavy = parts.filter(
    (part) => part === root || !readProperty<boolean>(part.node, "Massless"),
  );
  const masses = heavy.map(({ node }) => massOf(node));
  const centres = heavy.map(({ node, offset }) => transform(offset ?? ORIGIN, centreOf(node)));
  const mass = masses.reduce((sum, each) => sum + each, 0);
  const centre = centres.reduce((sum, each, at) => sum.add(each.mul(masses[at] / mass)), ZERO);
  const inertia = ORIGIN.rotation.map((axis) =>
    heavy.reduce((column, { node, offset }, at) => {
      const turn = (offset ?? ORIGIN).rotation;
      const along = vector.create(
        vector.dot(turn[0], axis),
        vector.dot(turn[1], axis),
        vector.dot(turn[2], axis),
      );
      const own = rotate(turn, along.mul(momentsOf(node)));
      const arm = centres[at].sub(centre);
      return column.add(own.add(vector.cross(arm, vector.cross(axis, arm))).mul(masses[at]));
    }, ZERO),
  );
  return { mass, centre, inertia: inertia as unknown as Rotation };
}

export function weightOf(assembly: Assembly): Weight {
  return (assembly.weight ??= weigh(assembly));
}

export function centreOfMass(assembly: Assembly): Vector3 {
  return transform(rootPose(assembly), weightOf(assembly).centre);
}

/** A root's `Velocity` is that of its assembly's centre of mass. */
export function velocityOf({ root }: Assembly): Vector3 {
  return (root.node.values?.get("Velocity") as Vector3 | undefined) ?? ZERO;
}

export function spinOf({ root }: Assembly): Vector3 {
  return (root.node.values?.get("RotVelocity") as Vector3 | undefined) ?? ZERO;
}

export function velocityAt(assembly: Assembly, point: Vector3): Vector3 {
  const spin = spinOf(assembly);
  if (spin === ZERO) return velocityOf(assembly);
  return velocityOf(assembly).add(vector.cross(spin, point.sub(centreOfMass(assembly))));
}
