import { importModule } from "../../../host";
import { numberArgument, requireArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";
import {
  dieIfSpent,
  healthOf,
  setHealth,
  setMaxHealth,
  storeHealth,
  storeMaxHealth,
} from "../../space/characters/health";
import { isProtected, rootPartOf } from "../../space/characters/limbs";
import {
  changeState,
  isStateEnabled,
  receiveShared,
  setStateEnabled,
  SPEED,
  type State,
  STATE,
  stateOf,
} from "../../space/characters/states";
import { follow } from "../../space/follow";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import { readProperty, writeProperty } from "../../tree/values";
import { startingAs, STARTS_AT_ORIGIN } from "../../tree/views";
import { after } from "../../tree/work";
import { methodsFrom } from "../lazy-methods";

type Motion = typeof import("./humanoid-motion");

const motion = () => importModule<Motion>("side/api/space/humanoid-motion");

const ANIMATING = ["LoadAnimation", "GetPlayingAnimationTracks"];

function stateArgument(value: unknown): State {
  return enumArgument("HumanoidStateType", value, 1);
}

function shared(name: string, initial?: () => unknown): PropertyBehaviour {
  return { initial, receive: (humanoid, value) => receiveShared(humanoid, name, value) };
}

follow("NumberValue", {
  of: ["Value"],
  changed: (scale, _, old) => {
    if (scale.parent?.class.name !== "Humanoid" || scale.origin) return;
    importModule<typeof import("../../space/characters/proportions")>(
      "side/space/characters/proportions",
    ).scaleChanged(scale, (old ?? 0) as number);
  },
});

export const behaviours: Record<string, Behaviour> = {
  Humanoid: {
    created: (humanoid) => {
      if (!humanoid.origin) humanoid.values?.delete(STATE);
      if (humanoid.placeId !== undefined && humanoid.class.side.kind === "server")
        motion().notice(humanoid);
    },
    listened: (humanoid, signal) => {
      if (signal.name === "Touched") signal.onConnect = () => motion().watchLimbs(humanoid);
    },
    properties: {
      Health: { initial: () => 100, get: healthOf, set: setHealth, receive: storeHealth },
      MaxHealth: { set: setMaxHealth, receive: storeMaxHealth },
      maxHealth: { get: (humanoid) => readProperty(humanoid, "MaxHealth"), set: setMaxHealth },
      RootPart: { get: (humanoid) => handleOf(rootPartOf(humanoid)) },
      Torso: { get: (humanoid) => handleOf(rootPartOf(humanoid)) },
      SeatPart: { initial: () => undefined },
      [STATE]: shared(STATE),
      [SPEED]: shared(SPEED),
      FloorMaterial: shared("FloorMaterial", () => Enum.Material.Air),
      MoveDirection: shared("MoveDirection", () => Vector3.zero),
      CameraOffset: STARTS_AT_ORIGIN,
      TargetPoint: STARTS_AT_ORIGIN,
      WalkToPoint: {
        ...STARTS_AT_ORIGIN,
        set: (humanoid, point: Vector3) => motion().setWalkToPoint(humanoid, point),
        receive: (humanoid, point) => writeProperty(humanoid, "WalkToPoint", point),
      },
      Jump: {
        initial: () => false,
        set: (humanoid, isJumping: boolean) => {
          writeProperty(humanoid, "Jump", isJumping);
          // The side that moves it takes the request within a frame.
          if (isJumping) after(1 / 30, () => writeProperty(humanoid, "Jump", false));
        },
      },
      ...startingAs({ PlatformStand: false, Sit: false }),
    },
    methods: {
      TakeDamage: (humanoid, amount) => {
        const damage = numberArgument(amount, 1);
        if (!isProtected(humanoid)) setHealth(humanoid, healthOf(humanoid) - damage);
      },
      GetState: stateOf,
      ChangeState: (humanoid, value) => {
        const state = stateArgument(value ?? "None");
        if (state !== Enum.HumanoidStateType.None) changeState(humanoid, state);
      },
      GetStateEnabled: (humanoid, state) => isStateEnabled(humanoid, stateArgument(state)),
      SetStateEnabled: (humanoid, value, isEnabled) => {
        const state = stateArgument(value);
        requireArgument(isEnabled, 2);
        setStateEnabled(humanoid, state, isEnabled !== false);
        if (state === Enum.HumanoidStateType.Dead) dieIfSpent(humanoid);
      },
      ...methodsFrom("space/humanoid-motion", [
        "Move",
        "MoveTo",
        "GetMoveVelocity",
        "GetRelativeVelocityAtFloor",
      ]),
      ...methodsFrom("space/humanoid-body", [
        "AddAccessory",
        "GetAccessories",
        "RemoveAccessories",
        "BuildRigFromAttachments",
        "GetLimb",
        "GetBodyPartR15",
        "ReplaceBodyPartR15",
        "AddStatus",
        "RemoveStatus",
        "HasStatus",
        "AddCustomStatus",
        "RemoveCustomStatus",
        "HasCustomStatus",
        "GetStatuses",
      ]),
      ...methodsFrom("space/tools", ["EquipTool", "UnequipTools"]),
      ...methodsFrom("space/animator", [...ANIMATING, "PlayEmote[Async]"]),
    },
  },
  AnimationController: { methods: methodsFrom("space/animator", ANIMATING) },
  Animator: {
    properties: startingAs({ EvaluationThrottled: false }),
    methods: methodsFrom("space/animator", [
      ...ANIMATING,
      "GetTrackByAnimationId",
      "ApplyJointVelocities",
    ]),
  },
};
