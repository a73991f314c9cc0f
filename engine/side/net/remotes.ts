// What remote events and remote functions check of a call, in Roblox's order.
import { fail } from "../../kernel/errors";
import { nodeBehind } from "../tree/handle";
import { isA, type Node } from "../tree/node";
import { localPlayer, requireSide } from "../tree/role";

/** A remote with no parent does nothing, whichever side calls it. */
export function isInert(remote: Node): boolean {
  return !remote.parent;
}

export function requireClient(callee: string): void {
  requireSide("client", `${callee} can only be called from the client`);
  if (localPlayer()) return;
  fail(
    `${callee} can only be called from the client, and there is no local player\n\n` +
      'hint: Add one with `require("@studless/harness").addPlayer()`',
  );
}

export function requireServer(callee: string): void {
  requireSide("server", `${callee} can only be called from the server`);
}

export function playerBehind(value: unknown): Node | undefined {
  const node = nodeBehind(value);
  return node && isA(node, "Player") ? node : undefined;
}
