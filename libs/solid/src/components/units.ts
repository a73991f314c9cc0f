import { misuse } from "../../../shared/misuse";

/** A number is in pixels. */
export type UDimAcceptable = UDim | number;

export function toUDim(length: UDimAcceptable | undefined): UDim {
  return typeIs(length, "UDim") ? length : new UDim(0, length ?? 0);
}

/** Looks up a prop's word, and lists the right ones if it is unknown. */
export function choose<K extends string, V>(choices: Record<K, V>, word: K, prop: string): V {
  const chosen = choices[word];
  if (chosen !== undefined) return chosen;
  const words: string[] = [];
  for (const [known] of choices as unknown as Map<string, V>) words.push(`"${known}"`);
  return misuse(`${prop} cannot be "${word}": use one of ${words.sort().join(", ")}`);
}
