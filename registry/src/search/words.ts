const LONGEST_WORD = 130;

/** Without case or accents. Chinese and Japanese have no spaces, so each of their signs is a word. */
export function wordsIn(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const spaced = plain.replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, " $& ");
  return (spaced.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.slice(0, LONGEST_WORD));
}

/** `ProfileService` is `profile` and `service`. */
export function partsIn(text: string): string[] {
  return wordsIn(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
}

/** What the forms of an English word begin with: `entit` for `entities`, and for `entity` too. */
export function stemOf(word: string): string {
  return word.replace(/(?<=\p{L}{3})(?:ies|es|s|y|ing)$/u, "");
}

/** `goodsignal` also holds `signal`, with nothing to show where it starts. */
export function endingsOf(word: string): string[] {
  return Array.from({ length: word.length - 2 }, (_, at) => word.slice(at));
}
