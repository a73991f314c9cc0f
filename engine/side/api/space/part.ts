import { importModule } from "../../../host";
import { ORIENTATION, POSITION, ROTATION } from "../../space/frame-views";
import { assemblyOf, frameOf, positionOf, settledPart } from "../../space/parts/assemblies";
import { centreOfMass, spinOf, velocityAt, velocityOf, weightOf } from "../../space/parts/frames";
import { announceMove, isAhead, setFrame, setFrameAlone, setSpeed } from "../../space/parts/moves";
import { giveSerial } from "../../space/parts/records";
import { centreOf, massOf, physicalPropertiesOf, withinSizeLimits } from "../../space/parts/solids";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { announceChange } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { startingAs, type View } from "../../tree/views";
import { methodsFrom } from "../lazy-methods";

function toEightBits({ R, G, B }: Color3): Color3 {
  // The margin keeps a channel that is a whole number of 255ths, but for rounding, where it is.
  const channel = (value: number) => math.floor(math.clamp(value, 0, 1) * 255 + 1e-3);
  return Color3.fromRGB(channel(R), channel(G), channel(B));
}

/** Stores a value, and if it is new announces each of `names`. */
function assign(part: Node, name: string, value: unknown, names: string[]): void {
  const isNew = part.hasChangeSignals && readProperty(part, name) !== value;
  storeProperty(part, name, value);
  if (isNew) for (const each of names) announceChange(part, each);
}

function announcing(name: string, others: string[]): PropertyBehaviour {
  return { set: (part, value) => assign(part, name, value, [name, ...others]) };
}

function setColor(part: Node, color: Color3): void {
  assign(part, "Color", toEightBits(color), ["BrickColor", "Color"]);
}

const brickColor: PropertyBehaviour = {
  get: (part) => new BrickColor(readProperty<Color3>(part, "Color")),
  set: (part, value: BrickColor) => setColor(part, value.Color),
};

/** A truss is 2 by 2, and an even length along its longest side. */
function asTruss({ X, Y, Z }: Vector3): Vector3 {
  const longest = math.max(X, Y, Z);
  const length = math.clamp(2 * math.round(longest / 2), 2, 512);
  if (Y === longest) return new Vector3(2, length, 2);
  return X === longest ? new Vector3(length, 2, 2) : new Vector3(2, 2, length);
}

function setSize(part: Node, wanted: Vector3): void {
  if (wanted !== wanted) return;
  const size = isA(part, "TrussPart") ? asTruss(wanted) : withinSizeLimits(wanted);
  assign(part, "Size", size, ["Size", "AssemblyMass", "Mass"]);
}

function receiveFrame(part: Node, frame: CFrame): void {
  if (isAhead(part)) return;
  const before = part.hasChangeSignals ? frameOf(part) : undefined;
  storeProperty(part, "CFrame", frame);
  if (part.part?.assembly) part.part.assembly.hasSlid = false;
  announceMove(part, before, frame);
}

function viewOfFrame({ read, write }: View<CFrame>): PropertyBehaviour {
  return {
    get: (part) => read(frameOf(part), part),
    set: (part, value) => setFrameAlone(part, write!(value, frameOf(part), part)),
  };
}

/** `name` is the stored property of the root. */
function speed(
  name: string,
  read: typeof velocityOf,
  readAtPart?: (part: Node) => Vector3,
): PropertyBehaviour {
  return {
    get: (part) => {
      const assembly = settledPart(part)?.assembly;
      return assembly ? (readAtPart?.(part) ?? read(assembly)) : readProperty(part, name);
    },
    set: (part, value: Vector3) => setSpeed(part, name, value),
    receive: (part, value: Vector3) => isAhead(part) || writeProperty(part, name, value),
  };
}

function assemblyMass(part: Node): number {
  const assembly = assemblyOf(part);
  if (assembly ? assembly.isAnchored : readProperty<boolean>(part, "Anchored")) return math.huge;
  return assembly ? weightOf(assembly).mass : massOf(part);
}

function assemblyCentre(part: Node): Vector3 {
  const assembly = assemblyOf(part);
  return assembly && !assembly.isAnchored
    ? centreOfMass(assembly)
    : positionOf(assembly?.root.node ?? part);
}

export const behaviours: Record<string, Behaviour> = {
  BasePart: {
    created: giveSerial,
    listened: (part, signal) => {
      if (signal.name !== "Touched" && signal.name !== "TouchEnded") return;
      importModule<typeof import("./touch-interest")>(
        "side/api/space/touch-interest",
      ).watchListeners(part, signal);
    },
    properties: {
      CFrame: { get: frameOf, set: setFrame, receive: receiveFrame },
      Position: { ...viewOfFrame(POSITION), get: positionOf },
      Orientation: viewOfFrame(ORIENTATION),
      Rotation: viewOfFrame(ROTATION),
      ExtentsCFrame: { get: frameOf },
      Color: { set: setColor },
      BrickColor: brickColor,
      brickColor,
      Size: { set: setSize },
      ExtentsSize: { get: (part) => readProperty(part, "Size") },
      Anchored: announcing("Anchored", ["AssemblyMass", "AssemblyCenterOfMass"]),
      Massless: announcing("Massless", ["AssemblyMass"]),
      Material: announcing("Material", ["CurrentPhysicalProperties"]),
      Velocity: speed("Velocity", velocityOf, (part) =>
        velocityAt(part.part!.assembly!, positionOf(part)),
      ),
      RotVelocity: speed("RotVelocity", spinOf),
      AssemblyLinearVelocity: speed("Velocity", velocityOf),
      AssemblyAngularVelocity: speed("RotVelocity", spinOf),
      AssemblyRootPart: { get: (part) => handleOf(assemblyOf(part)?.root.node) },
      AssemblyMass: { get: assemblyMass },
      AssemblyCenterOfMass: { get: assemblyCentre },
      CenterOfMass: { get: centreOf },
      CurrentPhysicalProperties: { get: physicalPropertiesOf },
      Mass: { get: massOf },
      ...startingAs({ LocalTransparencyModifier: 0, ReceiveAge: 0 }),
    },
    methods: {
      GetMass: massOf,
      GetRenderCFrame: frameOf,
      ...methodsFrom("space/solid-modelling", ["UnionAsync", "SubtractAsync", "IntersectAsync"]),
      ...methodsFrom("space/part-joints", [
        "BreakJoints",
        "MakeJoints",
        "GetJoints",
        "GetNoCollisionConstraints",
        "GetConnectedParts",
        "GetRootPart",
        "IsGrounded",
        "CanCollideWith",
        "GetTouchingParts",
        "GetClosestPointOnSurface",
        "Resize",
      ]),
      ...methodsFrom("space/part-motion", [
        "ApplyImpulse",
        "ApplyImpulseAtPosition",
        "ApplyAngularImpulse",
        "GetVelocityAtPosition",
        "AngularAccelerationToTorque",
        "TorqueToAngularAcceleration",
        "CanSetNetworkOwnership",
        "GetNetworkOwner",
        "GetNetworkOwnershipAuto",
        "SetNetworkOwner",
        "SetNetworkOwnershipAuto",
      ]),
    },
  },
};
