// A United States keyboard. A KeyCode's value is the ASCII code of what its key types unshifted.
const PLAIN = "`1234567890-=[]\\;',./abcdefghijklmnopqrstuvwxyz \t";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?ABCDEFGHIJKLMNOPQRSTUVWXYZ \t';

/** From `KeypadZero` on. */
const KEYPAD = "0123456789./*-+";

export function characterOf(key: Enum.KeyCode, isShifted: boolean): string | undefined {
  const onKeypad = key.Value - Enum.KeyCode.KeypadZero.Value + 1;
  if (onKeypad >= 1 && onKeypad <= KEYPAD.size()) return KEYPAD.sub(onKeypad, onKeypad);
  if (key.Value > 127) return undefined;
  const [index] = PLAIN.find(string.char(key.Value), 1, true);
  return index === undefined ? undefined : (isShifted ? SHIFTED : PLAIN).sub(index, index);
}

/** Nothing for a character that no key types. */
export function strokeFor(
  character: string,
): { key: Enum.KeyCode; isShifted: boolean } | undefined {
  if (character === "\n") return { key: Enum.KeyCode.Return, isShifted: false };
  const [plain] = PLAIN.find(character, 1, true);
  const index = plain ?? SHIFTED.find(character, 1, true)[0];
  if (index === undefined) return undefined;
  return { key: Enum.KeyCode.FromValue(PLAIN.byte(index)[0])!, isShifted: plain === undefined };
}
