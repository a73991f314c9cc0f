import { space, thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import type { Space } from "../../../space";

export const hasSpace = space !== undefined;

/** Only for code that has checked `hasSpace` or called `requireSpace`. */
export const native = space as Space;

/** `what` reads like `Workspace:Raycast`. */
export function needsNativeVm(what: string): never {
  fail(
    `\`${what}\` needs the native VM, and this run is on the wasm VM\n\n` +
      "hint: `studless doctor` says how to get the native VM",
  );
}

export function requireSpace(what: string): void {
  if (!hasSpace) needsNativeVm(what);
  if (thisSide.hasEnded) fail(`Cannot use \`${what}\` on ${thisSide.name}, which has ended`);
}
