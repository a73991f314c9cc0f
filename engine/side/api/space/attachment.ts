import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { ORIENTATION, POSITION, RIGHT, ROTATION, UP } from "../../space/frame-views";
import { assemblyOf, frameOf } from "../../space/parts/assemblies";
import { typedArgument } from "../../../kernel/arguments";
import { handleOf } from "../../tree/handle";
import { getProperty, SAME, setProperty, type View, withViews } from "../../tree/views";

function parentFrameOf({ parent }: Node): CFrame {
  if (parent && isA(parent, "Attachment")) return worldFrameOf(parent);
  return parent && isA(parent, "BasePart") ? frameOf(parent) : CFrame.identity;
}

export function worldFrameOf(attachment: Node): CFrame {
  return parentFrameOf(attachment).mul(readProperty<CFrame>(attachment, "CFrame"));
}

function inWorld({ read, write }: View<CFrame>): PropertyBehaviour {
  return {
    get: (node) => read(worldFrameOf(node), node),
    set: (node, value) => {
      const target = write!(value, worldFrameOf(node), node);
      setProperty(node, "CFrame", parentFrameOf(node).ToObjectSpace(target));
    },
  };
}

export const behaviours: Record<string, Behaviour> = {
  Attachment: {
    properties: {
      ...withViews("CFrame", {
        Position: POSITION,
        Orientation: ORIENTATION,
        Rotation: ROTATION,
        Axis: RIGHT,
        SecondaryAxis: UP,
      }),
      WorldCFrame: inWorld(SAME as View<CFrame>),
      WorldPosition: inWorld(POSITION),
      WorldOrientation: inWorld(ORIENTATION),
      WorldRotation: inWorld(ROTATION),
      WorldAxis: inWorld(RIGHT),
      WorldSecondaryAxis: inWorld(UP),
    },
    methods: {
      GetConstraints: (attachment) => {
        // Finding its part's assembly makes the constraints that the place or the server has.
        if (attachment.parent) assemblyOf(attachment.parent);
        return (attachment.users ?? []).map(({ node }) => handleOf(node));
      },
      GetAxis: (node) => getProperty(node, "Axis"),
      GetSecondaryAxis: (node) => getProperty(node, "SecondaryAxis"),
      SetAxis: (node, axis) => setProperty(node, "Axis", typedArgument("Vector3", axis, 1)),
      SetSecondaryAxis: (node, axis) =>
        setProperty(node, "SecondaryAxis", typedArgument("Vector3", axis, 1)),
    },
  },
};
