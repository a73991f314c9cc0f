// How a key is shown to the player, who has a United States keyboard and an Xbox controller.
import { characterOf, strokeFor } from "../../gui/input/keyboard-layout";

const ABBREVIATIONS: Record<string, string | undefined> = {
  Backspace: "Bksp",
  Escape: "Esc",
  LeftAlt: "LAlt",
  LeftControl: "LCtrl",
  LeftShift: "LShift",
  RightAlt: "RAlt",
  RightControl: "RCtrl",
  RightShift: "RShift",
};

const BUTTON_IMAGES: Record<string, string | undefined> = {
  ButtonL1: "ButtonLB",
  ButtonL2: "ButtonLT",
  ButtonL3: "ButtonLS",
  ButtonR1: "ButtonRB",
  ButtonR2: "ButtonRT",
  ButtonR3: "ButtonRS",
};

/** The key to press, which for `At` is `2`. */
export function nameOfKey(key: Enum.KeyCode, isAbbreviated: boolean): string {
  const stroke = key.Value > 32 && key.Value < 127 ? strokeFor(string.char(key.Value)) : undefined;
  if (stroke) return characterOf(stroke.key, false)!.upper();
  return (isAbbreviated ? ABBREVIATIONS[key.Name] : undefined) ?? key.Name;
}

export function imageOfButton({ Name }: Enum.KeyCode): string {
  return `rbxasset://textures/ui/Controls/XboxController/${BUTTON_IMAGES[Name] ?? Name}.png`;
}
