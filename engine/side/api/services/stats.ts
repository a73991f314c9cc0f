// Counts are those of the tree. Times and memory are a light game's, and the same in every run.
import { FRAMES_PER_SECOND } from "../../../kernel/clock";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { descendantsOf, isA, type Node } from "../../tree/node";
import { dataModel, getService } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";
import { nothing, recorded } from "../cloud/recorded";

const MEGABYTES_A_TAG = 10;
const WORK_SECONDS = 0.001;

function partCount(includes: (part: Node) => boolean): PropertyBehaviour {
  return {
    get: () =>
      descendantsOf(getService("Workspace")!)
        .filter((node) => isA(node, "BasePart") && includes(node))
        .size(),
  };
}

const tags = () => Enum.DeveloperMemoryTag.GetEnumItems();

const figures: Record<string, defined> = {
  ContactsCount: 0,
  DataReceiveKbps: 0,
  DataSendKbps: 0,
  FrameTime: 1 / FRAMES_PER_SECOND,
  HeartbeatTime: WORK_SECONDS,
  HeartbeatTimeMs: WORK_SECONDS * 1000,
  MemoryTrackingEnabled: true,
  PhysicsReceiveKbps: 0,
  PhysicsSendKbps: 0,
  PhysicsStepTime: WORK_SECONDS,
  PhysicsStepTimeMs: WORK_SECONDS * 1000,
  RenderCPUFrameTime: WORK_SECONDS,
  RenderGPUFrameTime: WORK_SECONDS,
};
for (const layer of ["Scene", "Shadows", "UI2D", "UI3D"]) {
  figures[`${layer}DrawcallCount`] = figures[`${layer}TriangleCount`] = 0;
}

export const behaviours: Record<string, Behaviour> = {
  Stats: {
    properties: {
      ...startingAs(figures),
      InstanceCount: { get: () => descendantsOf(dataModel()).size() + 1 },
      PrimitivesCount: partCount(() => true),
      MovingPrimitivesCount: partCount((part) => !readProperty<boolean>(part, "Anchored")),
    },
    methods: {
      GetHarmonyQualityLevel: () => 21,
      GetMemoryCategoryNames: () => tags().map((tag) => tag.Name),
      GetMemoryUsageMbAllCategories: () => tags().map(() => MEGABYTES_A_TAG),
      GetMemoryUsageMbForTag: (_, tag) =>
        enumArgument("DeveloperMemoryTag", tag, 1) && MEGABYTES_A_TAG,
      GetTotalMemoryUsageMb: () => tags().size() * MEGABYTES_A_TAG,
      ...recorded({ ResetHarmonyMemoryTarget: nothing, SetHarmonyMemoryTarget: nothing }),
    },
  },
};
