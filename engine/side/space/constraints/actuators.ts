// The limits, motors and servos of hinges and sliders.
import { getProperty } from "../../tree/views";
import { spinOf, velocityAt } from "../parts/frames";
import { join, ORIGIN, type Pose } from "../poses";
import { refuse } from "../refuse";
import { native } from "../world/native";
import { amount, Axis, choice, isOn, runAt, type Site, worldPose } from "./joint";

/** The names of an actuator's properties, and the unit of its places. */
interface Actuator {
  axis: Axis;
  unit: number;
  kind: string;
  limits: [enabled: string, lower: string, upper: string, restitution: string];
  motor: [velocity: string, force: string, acceleration: string];
  servo: [current: string, target: string, speed: string, force: string, responsiveness: string];
}

export const HINGE: Actuator = {
  axis: Axis.AboutX,
  unit: math.rad(1),
  kind: "ActuatorType",
  limits: ["LimitsEnabled", "LowerAngle", "UpperAngle", "Restitution"],
  motor: ["AngularVelocity", "MotorMaxTorque", "MotorMaxAcceleration"],
  servo: ["CurrentAngle", "TargetAngle", "AngularSpeed", "ServoMaxTorque", "AngularResponsiveness"],
};

export const SLIDER: Actuator = {
  axis: Axis.X,
  unit: 1,
  kind: "ActuatorType",
  limits: ["LimitsEnabled", "LowerLimit", "UpperLimit", "Restitution"],
  motor: ["Velocity", "MotorMaxForce", "MotorMaxAcceleration"],
  servo: ["CurrentPosition", "TargetPosition", "Speed", "ServoMaxForce", "LinearResponsiveness"],
};

/** The hinge of a CylindricalConstraint. */
export const AXLE: Actuator = {
  ...HINGE,
  kind: "AngularActuatorType",
  limits: ["AngularLimitsEnabled", "LowerAngle", "UpperAngle", "AngularRestitution"],
  motor: ["AngularVelocity", "MotorMaxTorque", "MotorMaxAngularAcceleration"],
};

/** A motor that may gain this much speed in a second has any speed at once. */
const SUDDEN = 1e5;

export function limit(site: Site, id: number, axis: Axis, one: number, other: number): void {
  native.setLimits(site.scene, id, axis, math.min(one, other), math.max(one, other));
}

/** No limit here bounces. */
export function refuseBounce(site: Site, property = "Restitution"): void {
  if (amount(site, property) > 0) refuse(`${site.node.class.name}.${property}`);
}

function serve(site: Site, id: number, { axis, unit, servo }: Actuator) {
  const [current, target, speed, force, responsiveness] = servo;
  let last: number | undefined;
  return () => {
    let left = (amount(site, target) - getProperty<number>(site.node, current)) * unit;
    if (axis === Axis.AboutX) left = ((left + math.pi) % (2 * math.pi)) - math.pi;
    const most = math.abs(amount(site, speed));
    const rate = math.min(amount(site, responsiveness) / 2, 30);
    const wanted = math.abs(left) > 1e-3 ? math.clamp(left * rate, -most, most) : 0;
    if (wanted !== 0 || last !== 0) runAt(site, id, axis, wanted, amount(site, force));
    last = wanted;
  };
}

function speedOf({ first, second }: Site, axis: Axis, turn: Pose): number {
  const point = worldPose(second!).position;
  const [from, to] = [first, second!].map(({ assembly }) =>
    axis === Axis.X ? velocityAt(assembly, point) : spinOf(assembly),
  );
  return to.sub(from).Dot(join(worldPose(first), turn).rotation[0]);
}

function run(site: Site, id: number, { axis, motor }: Actuator, turn: Pose) {
  const [wanted, force, acceleration] = motor.map((property) => amount(site, property));
  runAt(site, id, axis, wanted, force);
  if (acceleration >= SUDDEN) return undefined;
  let last = wanted;
  return (seconds: number) => {
    const [speed, gain] = [speedOf(site, axis, turn), math.max(acceleration, 0) * seconds];
    const allowed =
      math.abs(wanted - speed) > gain ? speed + math.sign(wanted - speed) * gain : wanted;
    if (allowed !== last) runAt(site, id, axis, allowed, force);
    last = allowed;
  };
}

/** Gives what it must do before each step, if anything. `turn` is as for `joinEnds`. */
export function actuate(
  site: Site,
  id: number,
  actuator: Actuator,
  turn = ORIGIN,
): ((seconds: number) => void) | undefined {
  const { axis, unit, limits } = actuator;
  if (isOn(site, limits[0])) {
    limit(site, id, axis, amount(site, limits[1]) * unit, amount(site, limits[2]) * unit);
    refuseBounce(site, limits[3]);
  }
  const kind = choice(site, actuator.kind);
  if (kind === "Motor") return run(site, id, actuator, turn);
  return kind === "Servo" ? serve(site, id, actuator) : undefined;
}
