/** Throws as Roblox's own functions do: with no position in the message. */
export function fail(message: string): never {
  error(message, 0);
}

/** Each hears of a member that is not emulated when it is reached, whoever catches the error. */
export const notEmulatedObservers: Array<(member: string) => void> = [];

/** For what Roblox has and the engine lacks. `member` reads like `Workspace:Raycast`. */
export function notEmulated(member: string): never {
  for (const observer of notEmulatedObservers) observer(member);
  fail(
    `\`${member}\` exists in Roblox but is not emulated\n\n` +
      'hint: Stub it with `require("@studless/harness").stub`',
  );
}

export function badArgument(
  position: number,
  callee: string,
  expected: string,
  value: unknown,
): never {
  fail(`invalid argument #${position} to '${callee}' (${expected} expected, got ${typeOf(value)})`);
}
