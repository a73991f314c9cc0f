// Constraints that push or turn one assembly.
import { notEmulated } from "../../../kernel/errors";
import {
  orthonormalize,
  rotate,
  type Rotation,
  shortestArc,
} from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { getProperty } from "../../tree/views";
import { centreOfMass, weightOf } from "../parts/frames";
import { limited, ORIGIN, poseOf, ZERO } from "../poses";
import { native } from "../world/native";
import { amount, type Builder, choice, isOn, type Site, STRONGEST, worldPose } from "./joint";
import { angularMotor, approach, inertiaOf, INSTANT, linearMotor, turnBetween } from "./motors";

declare const vector: VectorLibrary;

const UNLIMITED = vector.one.mul(STRONGEST);

export function vectorOf({ node }: Site, property: string): Vector3 {
  return getProperty<Vector3>(node, property);
}

export function strongest({ X, Y, Z }: Vector3): number {
  return math.max(X, Y, Z);
}

/** The axes in which a constraint's vectors are given. */
function axesOf(site: Site, property = "RelativeTo"): Rotation {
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
  const run = linearMotor(site);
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

function goalOf(site: Site, reaction: string): Site["second"] | false {
  if (choice(site, "Mode") === "OneAttachment") return false;
  if (isOn(site, reaction)) notEmulated(`${site.node.class.name}.${reaction}`);
  return site.second;
}

const alignPosition: Builder = (site) => {
  const goal = goalOf(site, "ReactionForceEnabled");
  if (goal === undefined) return undefined;
  const run = linearMotor(
    site,
    isOn(site, "ApplyAtCenterOfMass") ? undefined : site.first.pose.position,
  );
  const isRigid = isOn(site, "RigidityEnabled");
  const isPerAxis = choice(site, "ForceLimitMode") === "PerAxis";
  const limits = isPerAxis
    ? vectorOf(site, "MaxAxesForce")
    : vector.one.mul(amount(site, "MaxForce"));
  const strength = isRigid ? UNLIMITED : limits;
  const rate = isRigid ? INSTANT : amount(site, "Responsiveness") / 2;
  return () => {
    const place = goal ? worldPose(goal).position : vectorOf(site, "Position");
    const gap = place.sub(worldPose(site.first).position);
    const velocity = approach(gap, rate, strongest(strength) / weightOf(site.first.assembly).mass);
    const axes = isPerAxis ? axesOf(site, "ForceRelativeTo") : undefined;
    run(isRigid ? velocity : limited(velocity, amount(site, "MaxVelocity")), strength, axes);
  };
};

const alignOrientation: Builder = (site) => {
  const goal = goalOf(site, "ReactionTorqueEnabled");
  if (goal === undefined) return undefined;
  const kind = isOn(site, "PrimaryAxisOnly") ? "PrimaryAxisParallel" : choice(site, "AlignType");
  if (kind !== "AllAxes" && kind !== "PrimaryAxisParallel")
    notEmulated(`AlignOrientation.AlignType = ${kind}`);
  const run = angularMotor(site);
  const isRigid = isOn(site, "RigidityEnabled");
  const torque = isRigid ? STRONGEST : amount(site, "MaxTorque");
  const rate = isRigid ? INSTANT : amount(site, "Responsiveness") / 2;
  return () => {
    const { rotation } = worldPose(site.first);
    const wanted = (goal ? worldPose(goal) : poseOf(getProperty(site.node, "CFrame"))).rotation;
    const isWhole = kind === "AllAxes";
    const gap = isWhole
      ? turnBetween(rotation, wanted)
      : turnBetween(ORIGIN.rotation, shortestArc(rotation[0], wanted[0]));
    const spin = approach(gap, rate, torque / inertiaOf(site));
    const strength = vector.create(isWhole ? torque : 0, torque, torque);
    run(
      isRigid ? spin : limited(spin, amount(site, "MaxAngularVelocity")),
      strength,
      isWhole ? undefined : rotation,
    );
  };
};

export const MOVERS: Record<string, Builder | undefined> = {
  LinearVelocity: linearVelocity,
  AlignPosition: alignPosition,
  AlignOrientation: alignOrientation,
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
