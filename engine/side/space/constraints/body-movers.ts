// The movers that came before constraints.
import { transform } from "../../../values/datatypes/cframe-value";
import { rotate } from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { pack } from "../../../kernel/varargs";
import { fireEvent } from "../../tree/events";
import { getProperty } from "../../tree/views";
import { weightOf } from "../parts/frames";
import { poseOf } from "../poses";
import { amount, type Builder, type Site, worldPose } from "./joint";
import { angularMotor, approach, inertiaOf, linearMotor, reachable, turnBetween } from "./motors";
import { pushing, strongest, vectorOf } from "./movers";

declare const vector: VectorLibrary;

function legacyRate(site: Site): number {
  return amount(site, "P") / math.max(amount(site, "D"), 1e-3);
}

const bodyPosition: Builder = (site) => {
  const run = linearMotor(site);
  const strength = vectorOf(site, "MaxForce");
  let hasArrived = false;
  return () => {
    const gap = vectorOf(site, "Position").sub(worldPose(site.first).position);
    run(
      approach(
        reachable(gap, strength),
        legacyRate(site),
        strongest(strength) / weightOf(site.first.assembly).mass,
      ),
      strength,
    );
    if (hasArrived || vector.magnitude(gap) > 0.1) return;
    hasArrived = true;
    fireEvent(site.node, "ReachedTarget", pack());
  };
};

export const BODY_MOVERS: Record<string, Builder | undefined> = {
  BodyForce: pushing((site) => [vectorOf(site, "Force")]),
  BodyThrust: pushing((site) => {
    const pose = worldPose(site.first);
    return [
      rotate(pose.rotation, vectorOf(site, "Force")),
      transform(pose, vectorOf(site, "Location")),
    ];
  }),
  BodyVelocity: (site) => {
    const run = linearMotor(site);
    return () => run(vectorOf(site, "Velocity"), vectorOf(site, "MaxForce"));
  },
  BodyAngularVelocity: (site) => {
    const run = angularMotor(site);
    return () => run(vectorOf(site, "AngularVelocity"), vectorOf(site, "MaxTorque"));
  },
  BodyPosition: bodyPosition,
  BodyGyro: (site) => {
    const run = angularMotor(site);
    const strength = vectorOf(site, "MaxTorque");
    return () => {
      const gap = turnBetween(
        worldPose(site.first).rotation,
        poseOf(getProperty(site.node, "CFrame")).rotation,
      );
      run(
        approach(reachable(gap, strength), legacyRate(site), strongest(strength) / inertiaOf(site)),
        strength,
      );
    };
  },
};
