// Roblox's text filter. It hides only the words that a test has named.
import { createBackend, descriptionsOf } from "./backend";

export const chat = createBackend();

/** Each word in lower case, with what stands in its place. */
const hidden = descriptionsOf<string, string>(chat);

export function hideWords(words: string[]): void {
  hidden.clear();
  for (const word of words) hidden.set(word.lower(), "#".rep(word.size()));
}

export function filterText(text: string): string {
  const lowered = text.lower();
  let filtered = text;
  for (const [word, hashes] of hidden) {
    let [first, last] = lowered.find(word, 1, true);
    while (first !== undefined) {
      filtered = filtered.sub(1, first - 1) + hashes + filtered.sub(last! + 1);
      [first, last] = lowered.find(word, first + 1, true);
    }
  }
  return filtered;
}
