const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Skips what is outside the alphabet, such as padding and line breaks. */
export function decodeBase64(text: string): string {
  const bytes = buffer.create(text.size());
  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  for (const [digit] of text.gmatch("[%w+/]")) {
    pending = (pending << 6) | (ALPHABET.find(digit as string, 1, true)[0]! - 1);
    pendingBits += 6;
    if (pendingBits < 8) continue;
    pendingBits -= 8;
    buffer.writeu8(bytes, length, bit32.extract(pending, pendingBits, 8));
    length += 1;
  }
  return buffer.readstring(bytes, 0, length);
}

export function encodeBase64(bytes: string): string {
  const groups: string[] = [];
  for (const start of $range(1, bytes.size(), 3)) {
    const [first, second, third] = bytes.byte(start, start + 2) as LuaTuple<
      [number, number?, number?]
    >;
    const bits = (first << 16) | ((second ?? 0) << 8) | (third ?? 0);
    const digit = (shift: number) => ALPHABET.byte(bit32.extract(bits, shift, 6) + 1)[0];
    const digits = string.char(digit(18), digit(12), digit(6), digit(0));
    const padding = second === undefined ? "==" : third === undefined ? "=" : "";
    groups.push(digits.sub(1, 4 - padding.size()) + padding);
  }
  return groups.join("");
}
