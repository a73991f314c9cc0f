// A failed assertion that a Promise or Future has caught must not pass for want of a reader.
// A test runner offers a table in `shared` for those. In a game there is none, and nothing is kept.

declare const shared: object;

/** Each thrown value, with its stack if that is known. */
function unhandled(): Map<unknown, string> | undefined {
  return rawget(shared, "__unhandledFailures") as Map<unknown, string> | undefined;
}

/** Nil and NaN cannot be keys. */
function isKey(thrown: unknown): boolean {
  return thrown !== undefined && !typeIs(thrown, "number");
}

export function noteCaught(thrown: unknown, stack = ""): void {
  if (isKey(thrown)) unhandled()?.set(thrown, stack);
}

export function noteHandled(thrown: unknown): void {
  if (isKey(thrown)) unhandled()?.delete(thrown);
}
