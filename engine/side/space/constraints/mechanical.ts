// Constraints that bind two assemblies.
import { shortestArc } from "../../../values/datatypes/rotation";
import { ORIGIN, poseOf, relative, ZERO } from "../poses";
import { refuse } from "../refuse";
import { native } from "../world/native";
import { actuate, AXLE, HINGE, limit, refuseBounce, SLIDER } from "./actuators";
import {
  amount,
  Axis,
  type Builder,
  isOn,
  joinEnds,
  newJoint,
  runAt,
  type Site,
  STRONGEST,
  worldPose,
} from "./joint";

const ALL_ALONG = 0b000111;
const ALL = 0b111111;

function spring(
  site: Site,
  length: number,
  stiffness: number,
  damping: number,
  force: number,
): number {
  const id = joinEnds(site, 0, ALL_ALONG);
  if (stiffness + damping > 0) {
    native.setMotor(
      site.scene,
      id,
      Axis.X,
      length,
      0,
      math.max(stiffness, 0),
      math.max(damping, 0),
      math.max(force, 0),
    );
  }
  return id;
}

/** A joint cannot keep its ends apart in every direction, so this one turns to face the second. */
function keepApart(site: Site, least: number): () => void {
  const id = newJoint(site);
  let lastWay = ZERO;
  return () => {
    const way = relative(worldPose(site.first), worldPose(site.second!)).position.Unit;
    if (!(way.sub(lastWay).Magnitude > 1e-3)) return;
    lastWay = way;
    joinEnds(site, 0, 0, { position: ZERO, rotation: shortestArc(ORIGIN.rotation[0], way) }, id);
    limit(site, id, Axis.X, least, STRONGEST);
  };
}

export const MECHANICAL: Record<string, Builder | undefined> = {
  HingeConstraint: (site) => actuate(site, joinEnds(site, ALL - 2 ** Axis.AboutX), HINGE),
  PrismaticConstraint: (site) => actuate(site, joinEnds(site, ALL - 2 ** Axis.X), SLIDER),
  CylindricalConstraint: (site) => {
    const turn = poseOf(CFrame.Angles(0, 0, math.rad(amount(site, "InclinationAngle"))));
    const slide = actuate(site, joinEnds(site, 0b000110), SLIDER);
    const spin = actuate(site, joinEnds(site, 0b110000, 0, turn), AXLE, turn);
    return (seconds) => {
      slide?.(seconds);
      spin?.(seconds);
    };
  },
  BallSocketConstraint: (site) => {
    const hasLimits = isOn(site, "LimitsEnabled");
    const id = joinEnds(site, ALL_ALONG, hasLimits ? 0b110000 : 0);
    const angle = (property: string) => math.rad(amount(site, property));
    if (hasLimits) limit(site, id, Axis.AboutY, 0, math.abs(angle("UpperAngle")));
    if (hasLimits) refuseBounce(site);
    const friction = amount(site, "MaxFrictionTorque");
    if (friction > 0) {
      const brake = joinEnds(site, 0);
      for (const axis of [Axis.AboutX, Axis.AboutY, Axis.AboutZ])
        runAt(site, brake, axis, 0, friction);
    }
    if (hasLimits && isOn(site, "TwistLimitsEnabled")) {
      limit(site, id, Axis.AboutX, angle("TwistLowerAngle"), angle("TwistUpperAngle"));
    }
    return undefined;
  },
  RopeConstraint: (site) => {
    if (isOn(site, "WinchEnabled")) refuse("RopeConstraint.WinchEnabled");
    refuseBounce(site);
    limit(site, joinEnds(site, 0, ALL_ALONG), Axis.X, 0, math.max(amount(site, "Length"), 0));
    return undefined;
  },
  RodConstraint: (site) => {
    if (isOn(site, "LimitsEnabled")) refuse("RodConstraint.LimitsEnabled");
    spring(site, amount(site, "Length"), STRONGEST, STRONGEST / 60, STRONGEST);
    return undefined;
  },
  SpringConstraint: (site) => {
    const [length, stiffness, damping, force] = [
      "FreeLength",
      "Stiffness",
      "Damping",
      "MaxForce",
    ].map((property) => amount(site, property));
    const id = spring(site, length, stiffness, damping, force);
    if (!isOn(site, "LimitsEnabled")) return undefined;
    const least = amount(site, "MinLength");
    limit(site, id, Axis.X, least, amount(site, "MaxLength"));
    return least > 0 ? keepApart(site, least) : undefined;
  },
};
