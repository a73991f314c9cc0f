import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { ORIENTATION, POSITION, RIGHT, ROTATION, UP } from "../../space/frame-views";
import { SAME, setProperty, type View, withViews } from "../../tree/views";

function parentFrameOf({ parent }: Node): CFrame {
  if (parent && isA(parent, "Attachment")) return worldFrameOf(parent);
  return parent && isA(parent, "BasePart") ? readProperty(parent, "CFrame") : CFrame.identity;
}

function worldFrameOf(attachment: Node): CFrame {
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
  },
};
