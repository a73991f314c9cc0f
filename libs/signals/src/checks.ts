import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { MEMO, SIGNAL } from "./graph/handles";

/** A signal can be called too, but would take the argument that it is given as a write. */
export function checkBody(caller: string, body: unknown): void {
  if (typeIs(body, "function")) return;
  checkFunction(caller, "the argument", body);
  const kind: unknown = getmetatable(body);
  if (kind === SIGNAL || kind === MEMO) {
    misuse(`${caller}: the argument must be a function, got a signal. Pass its accessor`);
  }
}
