// Every world that touches Workspace loads this, so the geometry is imported when it is needed.
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import { typedArgument } from "../../../kernel/arguments";
import { methodsFrom } from "../lazy-methods";

const pivots = () => importModule<typeof import("../../space/pivots")>("side/space/pivots");

export const behaviours: Record<string, Behaviour> = {
  PVInstance: {
    methods: {
      GetPivot: (node) => pivots().pivotOf(node),
      PivotTo: (node, target) => pivots().pivotTo(node, typedArgument("CFrame", target, 1)),
    },
  },
  Model: {
    properties: {
      PrimaryPart: {
        get: (model) => handleOf(pivots().primaryPartOf(model)),
        set: (model, part: unknown) => pivots().setPrimaryPart(model, part),
      },
      WorldPivot: { get: (model) => pivots().worldPivotOf(model) },
    },
    methods: {
      GetBoundingBox: (model) => pivots().boundingBoxOf(model),
      GetExtentsSize: (model) => pivots().boundingBoxOf(model)[1],
      ...methodsFrom("space/model-methods", [
        "MoveTo",
        "BreakJoints",
        "MakeJoints",
        "GetScale",
        "ScaleTo",
        "GetModelCFrame",
        "GetModelSize",
        "SetIdentityOrientation",
        "ResetOrientationToIdentity",
        "AddPersistentPlayer",
        "RemovePersistentPlayer",
        "GetPersistentPlayers",
        "move",
      ]),
      TranslateBy: (model, offset) =>
        pivots().translate(model, typedArgument("Vector3", offset, 1)),
      GetPrimaryPartCFrame: (model) => pivots().primaryFrameOf(model, "GetPrimaryPartCFrame"),
      SetPrimaryPartCFrame: (model, target) => {
        const from = pivots().primaryFrameOf(model, "SetPrimaryPartCFrame");
        pivots().carry(model, from, typedArgument("CFrame", target, 1));
      },
    },
  },
};
