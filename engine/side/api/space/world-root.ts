// Every world that touches Workspace loads this, so all that it offers is imported when it is needed.
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { isLive } from "../../tree/role";
import { methodsFrom } from "../lazy-methods";

const groups = methodsFrom("space/collision-groups", [
  "CollisionGroupSetCollidable",
  "CollisionGroupsAreCollidable",
  "GetMaxCollisionGroups",
  "GetRegisteredCollisionGroups",
  "IsCollisionGroupRegistered",
  "RegisterCollisionGroup",
  "RenameCollisionGroup",
  "UnregisterCollisionGroup",
]);

export const behaviours: Record<string, Behaviour> = {
  WorldRoot: {
    methods: {
      ...groups,
      ...methodsFrom("space/casts", [
        "Raycast",
        "Blockcast",
        "Spherecast",
        "Shapecast",
        "FindPartOnRay",
        "FindPartOnRayWithIgnoreList",
        "FindPartOnRayWithWhitelist",
      ]),
      ...methodsFrom("space/overlaps", [
        "GetPartBoundsInBox",
        "GetPartBoundsInRadius",
        "GetPartsInPart",
        "ArePartsTouchingOthers",
        "FindPartsInRegion3",
        "FindPartsInRegion3WithIgnoreList",
        "FindPartsInRegion3WithWhiteList",
        "IsRegion3Empty",
        "IsRegion3EmptyWithIgnoreList",
      ]),
      ...methodsFrom("space/model-methods", ["BulkMoveTo"]),
    },
  },
  Workspace: {
    created: (world) =>
      isLive && importModule<typeof import("./start")>("side/api/space/start").start(world),
    methods: {
      GetPhysicsThrottling: () => 100,
      PGSIsEnabled: () => true,
      ...methodsFrom("space/model-methods", [
        "GetNumAwakeParts",
        "JoinToOutsiders",
        "UnjoinFromOutsiders",
      ]),
    },
  },
  PhysicsService: {
    methods: {
      ...groups,
      ...methodsFrom("space/collision-groups", [
        "CollisionGroupContainsPart",
        "CreateCollisionGroup",
        "GetCollisionGroupId",
        "GetCollisionGroupName",
        "GetCollisionGroups",
        "RemoveCollisionGroup",
        "SetPartCollisionGroup",
      ]),
    },
  },
};
