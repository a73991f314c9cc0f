import { checkFunction } from "../../shared/check-type";
import { fieldOf } from "../../shared/format/type-of";
import { misuse } from "../../shared/misuse";
import { asText, show } from "./message/show";

/** Fails unless `callback` throws a message that holds every one of `substrings`. */
export function err(callback: () => unknown, ...substrings: string[]): void {
  // Calling anything else throws too, which would count as a pass.
  checkFunction("err", "the first argument", callback);
  for (const part of substrings) {
    if (!typeIs(part, "string")) misuse(`err looks for strings, but got ${show(part)}`);
  }
  const [hasReturned, thrown] = pcall(callback);
  if (hasReturned) misuse("Expected the function to throw, but it returned");
  const message = asText(fieldOf(thrown, "message") ?? thrown);
  for (const part of substrings) {
    if (message.find(part, 1, true)[0] === undefined) {
      misuse(`Expected the function's error to contain:\n${part}\n\nBut it was:\n${message}`);
    }
  }
}
