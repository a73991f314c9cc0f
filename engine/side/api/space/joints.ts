import { numberArgument } from "../../../kernel/arguments";
import { Stage } from "../../../kernel/frames";
import { toFloat32 } from "../../../values/float32";
import { RIGHT, UP } from "../../space/frame-views";
import { assemblyOf } from "../../space/parts/assemblies";
import {
  holds,
  isEnabled,
  RANKS,
  referenceOf,
  updateLink,
  WELD_OFFSET,
} from "../../space/parts/links";
import { giveSerial } from "../../space/parts/records";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { isA, type Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { setProperty, startingAs, withViews } from "../../tree/views";
import { addFrameWork } from "../../tree/work";
import { worldFrameOf } from "./attachment";

function created(node: Node): void {
  giveSerial(node);
  if (!node.origin) node.values?.delete(WELD_OFFSET);
  if (node.placeId !== undefined) updateLink(node);
}

function isActive(node: Node): boolean {
  for (const name of ["Part0", "Attachment0"]) {
    const tip = referenceOf(node, name);
    if (tip) assemblyOf(isA(tip, "Attachment") ? (tip.parent ?? tip) : tip);
  }
  const { link } = node;
  if (!link?.world || !holds(link, link.first) || !isEnabled(link)) return false;
  if (RANKS[node.class.name] !== undefined) return link.isRigid === true && link.isUsed === true;
  if (!isA(node, "Constraint")) return false;
  const isFree = [link.first, link.second ?? link.first].some(
    (part) => part.assembly?.isAnchored === false,
  );
  const needsOne =
    ONE_ENDED.has(node.class.name) ||
    node.values?.get("Mode") === Enum.PositionAlignmentMode.OneAttachment ||
    node.values?.get("Mode") === Enum.OrientationAlignmentMode.OneAttachment;
  return (
    isFree &&
    (needsOne || (holds(link, link.second) && link.first.assembly !== link.second.assembly))
  );
}

const ONE_ENDED = new Set(["LinearVelocity", "AngularVelocity", "VectorForce", "Torque"]);

/** A reading of where the second attachment is from the first. */
function gauge(read: (span: CFrame, node: Node) => number): PropertyBehaviour {
  return {
    get: (node: Node) => {
      const [first, second] = [referenceOf(node, "Attachment0"), referenceOf(node, "Attachment1")];
      return first && second
        ? toFloat32(read(worldFrameOf(first).ToObjectSpace(worldFrameOf(second)), node))
        : 0;
    },
  };
}

const DISTANCE = gauge(({ Position }) => Position.Magnitude);

function angleOf({ YVector }: CFrame): number {
  return math.deg(math.atan2(YVector.Z, YVector.Y));
}

function inclinationOf(node: Node): CFrame {
  return CFrame.Angles(0, 0, math.rad(readProperty(node, "InclinationAngle")));
}

let turning: Node[] | undefined;

/** False once it is there. */
function turn(motor: Node): boolean {
  const angle = readProperty<number>(motor, "CurrentAngle");
  const most = math.abs(readProperty<number>(motor, "MaxVelocity"));
  const step = math.clamp(readProperty<number>(motor, "DesiredAngle") - angle, -most, most);
  if (!(math.abs(step) > 1e-6) || !motor.link?.isRigid) return false;
  storeProperty(motor, "CurrentAngle", toFloat32(angle + step), true);
  return true;
}

/** A motor turns by MaxVelocity in each frame, until it is at DesiredAngle. */
function aim(name: string): PropertyBehaviour {
  return {
    set: (motor: Node, value: number) => {
      writeProperty(motor, name, value);
      if (!isLive || motor.origin) return;
      if (!turning) {
        addFrameWork({
          stage: Stage.Animation,
          isActive: () => turning!.size() > 0,
          run: () => (turning = turning!.filter(turn)),
        });
      }
      if (!(turning ??= []).includes(motor)) turning.push(motor);
    },
  };
}

const posed = startingAs({ Transform: CFrame.identity });

export const behaviours: Record<string, Behaviour> = {
  Bone: { properties: posed },
  JointInstance: { created, properties: { Active: { get: isActive } } },
  WeldConstraint: {
    created,
    properties: { Active: { get: isActive }, ...startingAs({ Enabled: true }) },
  },
  NoCollisionConstraint: { created },
  BodyMover: { created },
  Constraint: { created, properties: { Active: { get: isActive } } },
  Motor: {
    properties: {
      ...startingAs({ CurrentAngle: 0 }),
      DesiredAngle: aim("DesiredAngle"),
      MaxVelocity: aim("MaxVelocity"),
    },
    methods: {
      SetDesiredAngle: (motor, angle) =>
        setProperty(motor, "DesiredAngle", numberArgument(angle, 1, "float")),
    },
  },
  Motor6D: { properties: posed },
  HingeConstraint: { properties: { CurrentAngle: gauge(angleOf) } },
  CylindricalConstraint: {
    properties: {
      CurrentAngle: gauge((span, node) => angleOf(inclinationOf(node).ToObjectSpace(span))),
    },
  },
  SlidingBallConstraint: { properties: { CurrentPosition: gauge(({ X }) => X) } },
  RopeConstraint: { properties: { CurrentDistance: DISTANCE } },
  RodConstraint: { properties: { CurrentDistance: DISTANCE } },
  SpringConstraint: { properties: { CurrentLength: DISTANCE } },
  BallSocketConstraint: { properties: startingAs({ MaxFrictionTorque: 0 }) },
  AlignOrientation: { properties: withViews("CFrame", { PrimaryAxis: RIGHT, SecondaryAxis: UP }) },
};
