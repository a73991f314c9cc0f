// Constraints that push or turn one assembly.
import {
  orthonormalize,
  rotate,
  type Rotation,
  shortestArc,
} from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { getProperty } from "../../tree/views";
import { centreOfMass, velocityAt } from "../parts/frames";
import { limited, ORIGIN, ZERO } from "../poses";
import { native } from "../world/native";
import { amount, type Builder, choice, isOn, type Site, STRONGEST, worldPose } from "./joint";
import { angularMotor, linearMotor, type Motor } from "./motors";

declare const vector: VectorLibrary;

export const UNLIMITED = vector.one.mul(STRONGEST);

export function vectorOf({ node }: Site, property: string): Vector3 {
  return getProperty<Vector3>(node, property);
}

export function strongest({ X, Y, Z }: Vector3): number {
  return math.max(X, Y, Z);
}

/** The axes in which a constraint's vectors are given. */
export function axesOf(site: Site, property = "RelativeTo"): Rotation {
  const relativeTo = choice(site, property);
  const tip =
    relativeTo === "Attachment0" ? site.first : relativeTo === "Attachment1" && site.second;
  return tip ? worldPose(tip).rotation : ORIGIN.rotation;
}

/** `measure` gives a force, the point at which it acts if not the centre of mass, and a torque. */
export function pushing(
  measure: (site: Site) => [force: Vector3, point?: Vector3, torque?: Vector3],
): Builder {
  return (site) => {
    const { assembly } = site.first;
    let wakes = true;
    return () => {
      const [force, point, torque = ZERO] = measure(site);
      const turning = point ? vector.cross(point.sub(centreOfMass(assembly)), force) : torque;
      native.push(
        site.scene,
        assembly.root.id!,
        limited(force, STRONGEST),
        limited(turning, STRONGEST),
        wakes,
      );
      wakes = false;
    };
  };
}

const linearVelocity: Builder = (site) => {
  const motor = linearMotor(site);
  const carrier = choice(site, "RelativeTo") === "Attachment1" && !site.against && site.second;
  const run: Motor = (velocity, strength, axes) => {
    const carried = carrier ? velocityAt(carrier.assembly, worldPose(site.first).position) : ZERO;
    motor(velocity.add(carried), strength, axes);
  };
  const mode = choice(site, "VelocityConstraintMode");
  const isPerAxis = choice(site, "ForceLimitMode") === "PerAxis";
  let strength =
    isPerAxis && mode !== "Line"
      ? vectorOf(site, "MaxAxesForce")
      : vector.one.mul(amount(site, "MaxForce"));
  if (isPerAxis && mode === "Plane") {
    const { X, Y } = getProperty<Vector2>(site.node, "MaxPlanarAxesForce");
    strength = vector.create(X, Y, 0);
  }
  if (!isOn(site, "ForceLimitsEnabled")) strength = UNLIMITED;
  return () => {
    const axes = axesOf(site);
    if (mode === "Vector")
      return run(rotate(axes, vectorOf(site, "VectorVelocity")), strength, axes);
    const along = (property: string) => rotate(axes, vectorOf(site, property));
    if (mode === "Line") {
      const line = shortestArc(ORIGIN.rotation[0], along("LineDirection"));
      return run(line[0].mul(amount(site, "LineVelocity")), vector.create(strength.X, 0, 0), line);
    }
    const plane = orthonormalize([
      along("PrimaryTangentAxis"),
      along("SecondaryTangentAxis"),
      ZERO,
    ]);
    const { X, Y } = getProperty<Vector2>(site.node, "PlaneVelocity");
    run(rotate(plane, vector.create(X, Y, 0)), vector.create(strength.X, strength.Y, 0), plane);
  };
};

/** By class: the property that has it push back on its second attachment. */
const REACTIONS: Record<string, string | undefined> = {
  LinearVelocity: "ReactionForceEnabled",
  AngularVelocity: "ReactionTorqueEnabled",
  AlignPosition: "ReactionForceEnabled",
  AlignOrientation: "ReactionTorqueEnabled",
};

export function hasReaction(site: Site): boolean {
  const { name } = site.node.class;
  const property = REACTIONS[name];
  if (property === undefined || !isOn(site, property)) return false;
  const isAligner = name === "AlignPosition" || name === "AlignOrientation";
  return isAligner
    ? choice(site, "Mode") !== "OneAttachment"
    : choice(site, "RelativeTo") === "Attachment1";
}

export const MOVERS: Record<string, Builder | undefined> = {
  LinearVelocity: linearVelocity,
  AngularVelocity: (site) => {
    const run = angularMotor(site);
    return () =>
      run(
        rotate(axesOf(site), vectorOf(site, "AngularVelocity")),
        vector.one.mul(amount(site, "MaxTorque")),
      );
  },
  VectorForce: pushing((site) => [
    rotate(axesOf(site), vectorOf(site, "Force")),
    isOn(site, "ApplyAtCenterOfMass") ? undefined : worldPose(site.first).position,
  ]),
  Torque: pushing((site) => [ZERO, undefined, rotate(axesOf(site), vectorOf(site, "Torque"))]),
};
