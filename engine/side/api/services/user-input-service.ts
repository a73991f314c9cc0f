import { startingAs } from "../../tree/views";
import { importModule } from "../../../host";
import { cursor, lockedTravel } from "../../gui/input/cursor";
import {
  allowNavigation,
  canNavigate,
  connectedGamepads,
  deviceOf,
  heldInput,
  heldInputs,
  isEnabled,
  isKeyDown,
  isModifierDown,
  lastInputType,
  latestGamepadInput,
  preferredInput,
} from "../../gui/input/devices";
import { createInput, inputTypeOf } from "../../gui/input/input-object";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf, handlesOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { topInset } from "../../gui/layout/viewport";
import { typedArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";

// prettier-ignore
const GAMEPAD_KEYS = [
  "ButtonX", "ButtonY", "ButtonA", "ButtonB", "ButtonR1", "ButtonL1", "ButtonR2", "ButtonL2",
  "ButtonR3", "ButtonL3", "ButtonStart", "ButtonSelect", "DPadLeft", "DPadRight", "DPadUp",
  "DPadDown", "Thumbstick1", "Thumbstick2",
] as const;

const typeArgument = (value: unknown) =>
  enumArgument<Enum.UserInputType>("UserInputType", value, 1);
const keyArgument = (value: unknown, position: number) =>
  enumArgument<Enum.KeyCode>("KeyCode", value, position);

const keyNames = () =>
  importModule<typeof import("../input/key-names")>("side/api/input/key-names");

function atRest(sensor: Enum.UserInputType): Instance {
  return handleOf(createInput({ type: sensor, state: Enum.UserInputState.None }));
}

const isConnected = (pad: unknown) => connectedGamepads().includes(typeArgument(pad));

function supportedKeys(pad: unknown): Enum.KeyCode[] {
  return isConnected(pad) ? GAMEPAD_KEYS.map((name) => Enum.KeyCode[name]) : [];
}

function gamepadState(_: Node, value: unknown): Instance[] {
  const pad = typeArgument(value);
  const untouched = (keyCode: Enum.KeyCode) =>
    createInput({ type: pad, state: Enum.UserInputState.None, keyCode });
  return handlesOf(supportedKeys(pad).map((key) => latestGamepadInput(pad, key) ?? untouched(key)));
}

function heldOn(device: "Keyboard" | "Mouse"): Instance[] {
  return handlesOf(heldInputs().filter((input) => deviceOf(inputTypeOf(input)) === device));
}

function isModifierKeyDown(_: Node, value: unknown): boolean {
  const { Name } = enumArgument<Enum.ModifierKey>("ModifierKey", value, 1);
  return isModifierDown(Name === "Ctrl" ? "Control" : Name);
}

export const behaviours: Record<string, Behaviour> = {
  InputObject: { methods: { IsModifierKeyDown: isModifierKeyDown } },
  UserInputService: {
    properties: {
      ...startingAs({
        AccelerometerEnabled: false,
        GyroscopeEnabled: false,
        ModalEnabled: false,
        MouseBehavior: Enum.MouseBehavior.Default,
        MouseDeltaSensitivity: 1,
        MouseIcon: "",
        MouseIconEnabled: true,
        OnScreenKeyboardPosition: Vector2.zero,
        OnScreenKeyboardSize: Vector2.zero,
        OnScreenKeyboardVisible: false,
        VREnabled: false,
      }),
      GamepadEnabled: { get: () => isEnabled("Gamepad") },
      KeyboardEnabled: { get: () => isEnabled("Keyboard") },
      MouseEnabled: { get: () => isEnabled("Mouse") },
      TouchEnabled: { get: () => isEnabled("Touch") },
      PreferredInput: { get: preferredInput },
    },
    methods: {
      GetLastInputType: lastInputType,
      CreateVirtualInput: () => handleOf(createNode("VirtualInput")),
      GetStringForKeyCode: (_, key, format = "Default") =>
        keyNames().nameOfKey(
          keyArgument(key, 1),
          enumArgument("KeyCodeStringFormat", format, 2).Name === "Abbreviated",
        ),
      GetImageForKeyCode: (_, value) => {
        const key = keyArgument(value, 1);
        return GAMEPAD_KEYS.some((name) => name === key.Name) ? keyNames().imageOfButton(key) : "";
      },

      // There is no motion sensor or headset, so each stays at rest.
      GetDeviceAcceleration: () => atRest(Enum.UserInputType.Accelerometer),
      GetDeviceGravity: () => atRest(Enum.UserInputType.Accelerometer),
      GetDeviceRotation: () => $tuple(atRest(Enum.UserInputType.Gyro), CFrame.identity),
      GetUserCFrame: (_, device) => enumArgument("UserCFrame", device, 1) && CFrame.identity,
      RecenterUserHeadCFrame: () => {},

      GetFocusedTextBox: () =>
        handleOf(
          importModule<typeof import("../../gui/input/text-box")>(
            "side/gui/input/text-box",
          ).focusedTextBox(),
        ),

      IsKeyDown: (_, key) => isKeyDown(keyArgument(key, 1)),
      GetKeysPressed: () => heldOn("Keyboard"),

      IsMouseButtonPressed: (_, button) => heldInput(typeArgument(button)) !== undefined,
      GetMouseButtonsPressed: () => heldOn("Mouse"),
      GetMouseLocation: () => cursor.position?.add(new Vector2(0, topInset())) ?? Vector2.zero,
      GetMouseDelta: lockedTravel,

      GetConnectedGamepads: connectedGamepads,
      GetNavigationGamepads: () => connectedGamepads().filter(canNavigate),
      GetGamepadConnected: (_, pad) => isConnected(pad),
      IsNavigationGamepad: (_, pad) => isConnected(pad) && canNavigate(typeArgument(pad)),
      SetNavigationGamepad: (_, pad, isAllowed) =>
        allowNavigation(typeArgument(pad), typedArgument("boolean", isAllowed, 2)),
      GetSupportedGamepadKeyCodes: (_, pad) => supportedKeys(pad),
      GamepadSupports: (_, pad, key) => supportedKeys(pad).includes(keyArgument(key, 2)),
      GetGamepadState: gamepadState,
      IsGamepadButtonDown: (_, pad, key) =>
        heldInput(typeArgument(pad), keyArgument(key, 2)) !== undefined,
    },
  },
};
