// Constraints that take an assembly to a place or an orientation.
import { shortestArc } from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { getProperty } from "../../tree/views";
import { weightOf } from "../parts/frames";
import { limited, ORIGIN, type Pose, poseOf } from "../poses";
import { amount, type Builder, choice, isOn, type Site, STRONGEST, worldPose } from "./joint";
import {
  angularMotor,
  approach,
  inertiaOf,
  INSTANT,
  linearMotor,
  reachable,
  turnBetween,
} from "./motors";
import { axesOf, strongest, UNLIMITED, vectorOf } from "./movers";

declare const vector: VectorLibrary;

function goalOf(site: Site): Site["second"] | false {
  return choice(site, "Mode") !== "OneAttachment" && site.second;
}

const alignPosition: Builder = (site) => {
  const goal = goalOf(site);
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
    const axes = isPerAxis ? axesOf(site, "ForceRelativeTo") : undefined;
    const gap = reachable(place.sub(worldPose(site.first).position), strength, axes);
    const velocity = approach(gap, rate, strongest(strength) / weightOf(site.first.assembly).mass);

    run(isRigid ? velocity : limited(velocity, amount(site, "MaxVelocity")), strength, axes);
  };
};

const alignOrientation: Builder = (site) => {
  const goal = goalOf(site);
  if (goal === undefined) return undefined;
  const chosen = choice(site, "AlignType");
  const kind =
    chosen === "AllAxes" && isOn(site, "PrimaryAxisOnly") ? "PrimaryAxisParallel" : chosen;
  const primaryAxis = ({ position, rotation: [own] }: Pose, wanted: Vector3) => {
    if (kind === "PrimaryAxisParallel") return wanted;
    if (kind === "PrimaryAxisPerpendicular") return own.sub(wanted.mul(own.Dot(wanted)));
    return (goal ? worldPose(goal).position : vectorOf(site, "LookAtPosition")).sub(position);
  };
  const run = angularMotor(site);
  const isRigid = isOn(site, "RigidityEnabled");
  const torque = isRigid ? STRONGEST : amount(site, "MaxTorque");
  const rate = isRigid ? INSTANT : amount(site, "Responsiveness") / 2;
  return () => {
    const pose = worldPose(site.first);
    const { rotation } = pose;
    const wanted = (goal ? worldPose(goal) : poseOf(getProperty(site.node, "CFrame"))).rotation;
    const isWhole = kind === "AllAxes";
    const gap = isWhole
      ? turnBetween(rotation, wanted)
      : turnBetween(ORIGIN.rotation, shortestArc(rotation[0], primaryAxis(pose, wanted[0])));
    const spin = approach(gap, rate, torque / inertiaOf(site));
    const strength = vector.create(isWhole ? torque : 0, torque, torque);
    run(
      isRigid ? spin : limited(spin, amount(site, "MaxAngularVelocity")),
      strength,
      isWhole ? undefined : rotation,
    );
  };
};

export const ALIGNERS: Record<string, Builder | undefined> = {
  AlignPosition: alignPosition,
  AlignOrientation: alignOrientation,
};
