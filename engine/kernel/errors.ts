import { luauDebug } from "./builtins";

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

/** Throws as Luau's own functions do: with the position of the script that called the engine. */
export function failAtCaller(message: string): never {
  let level = 2;
  while (luauDebug.info(level, "s")[0]?.sub(1, 9) === "studless/") level++;
  error(message, level);
}

/** An operator or an index has no `callee`. */
export function badArgument(
  position: number,
  callee: string | undefined,
  expected: string,
  value: unknown,
): never {
  const call = callee !== undefined ? ` to '${callee}'` : "";
  failAtCaller(`invalid argument #${position}${call} (${expected} expected, got ${typeOf(value)})`);
}
