// The player has no headset, no motors in a gamepad, and no microphone.
import { accounts } from "../../../cloud/accounts/users";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { writeProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";
import { userIdArgument } from "../cloud/arguments";
import { nothing, recorded } from "../cloud/recorded";
import { travel } from "../cloud/requests";

function answering(value: unknown, enumName: string) {
  return (_: unknown, item: unknown): unknown => {
    enumArgument(enumName, item, 1);
    return value;
  };
}

export const behaviours: Record<string, Behaviour> = {
  VRService: {
    properties: startingAs({
      GuiInputUserCFrame: Enum.UserCFrame.Head,
      ThirdPersonFollowCamEnabled: false,
      VREnabled: false,
    }),
    methods: {
      GetUserCFrame: answering(CFrame.identity, "UserCFrame"),
      GetUserCFrameEnabled: answering(false, "UserCFrame"),
      ...recorded({ RecenterUserHeadCFrame: nothing, RequestNavigation: nothing }),
    },
  },
  HapticService: {
    methods: {
      GetMotor: answering(0, "UserInputType"),
      IsMotorSupported: answering(false, "UserInputType"),
      IsVibrationSupported: answering(false, "UserInputType"),
      ...recorded({ SetMotor: nothing }),
    },
  },
  GamepadService: {
    properties: startingAs({ GamepadCursorEnabled: false }),
    methods: {
      DisableGamepadCursor: (service) => writeProperty(service, "GamepadCursorEnabled", false),
      EnableGamepadCursor: (service) => writeProperty(service, "GamepadCursorEnabled", true),
    },
  },
  VoiceChatService: {
    methods: {
      IsVoiceEnabledForUserIdAsync: (_, user) => {
        userIdArgument(user, 1);
        travel(accounts);
        return false;
      },
    },
  },
};
