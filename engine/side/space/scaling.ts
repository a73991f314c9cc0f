// Model:ScaleTo.
import { toFloat32 } from "../../values/float32";
import { descendantsOf, isA, type Node } from "../tree/node";
import { storeProperty } from "../tree/values";
import { getProperty, setProperty } from "../tree/views";
import { frameOf } from "./parts/assemblies";
import { WELD_OFFSET } from "./parts/links";
import { setFrame } from "./parts/moves";
import { isSolid } from "./parts/solids";
import { pivotOf } from "./pivots";

/** By class: the properties that are lengths, or hold one. */
const LENGTHS: Record<string, string[]> = {
  BasePart: ["Size", "PivotOffset"],
  Attachment: ["CFrame"],
  JointInstance: ["C0", "C1"],
  Humanoid: ["HipHeight"],
  Tool: ["Grip"],
  Accoutrement: ["AttachmentPoint"],
  DataModelMesh: ["Offset"],
  RopeConstraint: ["Length", "Thickness"],
  RodConstraint: ["Length", "Thickness"],
  SpringConstraint: ["FreeLength", "MinLength", "MaxLength"],
  SlidingBallConstraint: ["LowerLimit", "UpperLimit", "TargetPosition"],
  ParticleEmitter: ["Size", "Speed", "Acceleration"],
  Beam: ["Width0", "Width1", "CurveSize0", "CurveSize1"],
  PointLight: ["Range"],
  SpotLight: ["Range"],
  SurfaceLight: ["Range"],
  Sound: ["RollOffMinDistance", "RollOffMaxDistance"],
};

export function scaleOf(model: Node): number {
  return (
    ((model.values?.get("ScaleFactor") ?? model.values?.get("Scale")) as number | undefined) ?? 1
  );
}

function scaled(value: unknown, by: number): unknown {
  if (typeIs(value, "CFrame")) return value.Rotation.add(value.Position.mul(by));
  if (typeIs(value, "NumberRange")) return new NumberRange(value.Min * by, value.Max * by);
  if (!typeIs(value, "NumberSequence")) return (value as number) * by;
  return new NumberSequence(
    value.Keypoints.map(
      ({ Time, Value, Envelope }) => new NumberSequenceKeypoint(Time, Value * by, Envelope * by),
    ),
  );
}

export function scaleTo(model: Node, scale: number): void {
  const by = scale / scaleOf(model);
  const centre = pivotOf(model).Position;
  const about = (frame: CFrame) =>
    frame.Rotation.add(centre.add(frame.Position.sub(centre).mul(by)));
  const nodes = descendantsOf(model, [model]);
  const parts = nodes.filter(isSolid);
  const frames = parts.map((part) => about(frameOf(part)));
  for (const node of nodes) {
    if (isA(node, "Model"))
      storeProperty(
        node,
        "ScaleFactor",
        toFloat32(node === model ? scale : scaleOf(node) * by),
        true,
      );
    const { WorldPivot, [WELD_OFFSET]: span } = (node.values ?? {}) as Record<
      string,
      CFrame | undefined
    >;
    if (WorldPivot) setProperty(node, "WorldPivot", about(WorldPivot));
    if (span) storeProperty(node, WELD_OFFSET, scaled(span, by), true);
    if (isA(node, "SpecialMesh") && getProperty(node, "MeshType") === Enum.MeshType.FileMesh) {
      setProperty(node, "Scale", scaled(getProperty(node, "Scale"), by));
    }
    for (const [className, names] of pairs(LENGTHS)) {
      if (isA(node, className))
        for (const name of names) setProperty(node, name, scaled(getProperty(node, name), by));
    }
  }
  parts.forEach((part, index) => setFrame(part, frames[index]));
}
