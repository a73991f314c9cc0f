// `UserSettings()`, of a player who has changed none.
import { thisSide } from "../../../host";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childrenOf, type Node } from "../../tree/node";
import { defaultOf, writeProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";
import { nothing, recorded } from "../cloud/recorded";

const completed = new Set<string>();

function gameSettingsOf(root: Node, name: unknown): Instance {
  const className = stringArgument(name, 1);
  if (className !== "UserGameSettings") fail(`'${className}' is not a valid Service name`);
  return handleOf(childrenOf(root)[0]);
}

function reset(root: Node): void {
  const [settings] = childrenOf(root);
  for (const [name] of settings.values ?? new Map<string, unknown>()) {
    writeProperty(settings, name, defaultOf(settings.class, name));
  }
  completed.clear();
}

export const behaviours: Record<string, Behaviour> = {
  UserSettings: {
    created: (root) => setParent(createNode("UserGameSettings", "GameSettings"), root),
    methods: {
      GetService: gameSettingsOf,
      FindService: gameSettingsOf,
      IsUserFeatureEnabled: (_, name) => {
        stringArgument(name, 1);
        return false;
      },
      Reset: reset,
    },
  },
  UserGameSettings: {
    properties: startingAs({
      ComputerCameraMovementMode: Enum.ComputerCameraMovementMode.Default,
      ComputerMovementMode: Enum.ComputerMovementMode.Default,
      ControlMode: Enum.ControlMode.Classic,
      GamepadCameraSensitivity: 1,
      MouseSensitivity: 1,
      RCCProfilerRecordFrameRate: 1,
      RCCProfilerRecordTimeFrame: 1,
      RotationType: Enum.RotationType.MovementRelative,
      SavedQualityLevel: Enum.SavedQualitySetting.Automatic,
      TouchCameraMovementMode: Enum.TouchCameraMovementMode.Default,
      TouchMovementMode: Enum.TouchMovementMode.Default,
      VignetteEnabled: true,
      VRSmoothRotationEnabled: false,
    }),
    methods: {
      GetCameraYInvertValue: () => 1,
      GetOnboardingCompleted: (_, id) => completed.has(stringArgument(id, 1)),
      SetOnboardingCompleted: (_, id) => {
        completed.add(stringArgument(id, 1));
      },
      InFullScreen: () => false,
      InStudioMode: () => thisSide.server?.isStudio ?? true,
      ...recorded({
        SetCameraYInvertVisible: nothing,
        SetGamepadCameraSensitivityVisible: nothing,
      }),
    },
  },
};
