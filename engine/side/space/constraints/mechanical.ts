// Constraints that bind two assemblies.
import { notEmulated } from "../../../kernel/errors";
import { getProperty } from "../../tree/views";
import { native } from "../world/native";
import {
  amount,
  Axis,
  type Builder,
  choice,
  isOn,
  joinEnds,
  runAt,
  type Site,
  STRONGEST,
} from "./joint";

const ALL_ALONG = 0b000111;
const ALL = 0b111111;

/** The names of the properties of a hinge's or a slider's actuator, and the unit of its places. */
interface Actuator {
  axis: Axis;
  unit: number;
  limits: [lower: string, upper: string];
  motor: [velocity: string, force: string];
  servo: [current: string, target: string, speed: string, force: string, responsiveness: string];
}

function limit(site: Site, id: number, axis: Axis, one: number, other: number): void {
  native.setLimits(site.scene, id, axis, math.min(one, other), math.max(one, other));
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

function actuated(actuator: Actuator): Builder {
  const { axis, unit, limits, motor } = actuator;
  return (site) => {
    const id = joinEnds(site, ALL - 2 ** axis);
    if (isOn(site, "LimitsEnabled")) {
      limit(site, id, axis, amount(site, limits[0]) * unit, amount(site, limits[1]) * unit);
    }
    const kind = choice(site, "ActuatorType");
    if (kind === "Motor") runAt(site, id, axis, amount(site, motor[0]), amount(site, motor[1]));
    return kind === "Servo" ? serve(site, id, actuator) : undefined;
  };
}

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

export const MECHANICAL: Record<string, Builder | undefined> = {
  HingeConstraint: actuated({
    axis: Axis.AboutX,
    unit: math.rad(1),
    limits: ["LowerAngle", "UpperAngle"],
    motor: ["AngularVelocity", "MotorMaxTorque"],
    servo: [
      "CurrentAngle",
      "TargetAngle",
      "AngularSpeed",
      "ServoMaxTorque",
      "AngularResponsiveness",
    ],
  }),
  PrismaticConstraint: actuated({
    axis: Axis.X,
    unit: 1,
    limits: ["LowerLimit", "UpperLimit"],
    motor: ["Velocity", "MotorMaxForce"],
    servo: ["CurrentPosition", "TargetPosition", "Speed", "ServoMaxForce", "LinearResponsiveness"],
  }),
  BallSocketConstraint: (site) => {
    const hasLimits = isOn(site, "LimitsEnabled");
    const id = joinEnds(site, ALL_ALONG, hasLimits ? 0b110000 : 0);
    const angle = (property: string) => math.rad(amount(site, property));
    if (hasLimits) limit(site, id, Axis.AboutY, 0, math.abs(angle("UpperAngle")));
    if (hasLimits && isOn(site, "TwistLimitsEnabled")) {
      limit(site, id, Axis.AboutX, angle("TwistLowerAngle"), angle("TwistUpperAngle"));
    }
    return undefined;
  },
  RopeConstraint: (site) => {
    if (isOn(site, "WinchEnabled")) notEmulated("RopeConstraint.WinchEnabled");
    limit(site, joinEnds(site, 0, ALL_ALONG), Axis.X, 0, math.max(amount(site, "Length"), 0));
    return undefined;
  },
  RodConstraint: (site) => {
    if (isOn(site, "LimitsEnabled")) notEmulated("RodConstraint.LimitsEnabled");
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
    if (isOn(site, "LimitsEnabled"))
      limit(site, id, Axis.X, amount(site, "MinLength"), amount(site, "MaxLength"));
    return undefined;
  },
};
