// Lets a driver hear the remote calls that this side's scripts make.
import type { Args } from "../../kernel/varargs";
import { handleOf } from "../tree/handle";
import type { Node } from "../tree/node";

export interface RemoteCall {
  remote: Instance;
  method: "FireServer" | "FireClient" | "FireAllClients" | "InvokeServer" | "InvokeClient";
  /** As they go on the wire. Do not change them. */
  args: Args;
  recipient: Player | undefined;
}

export const callObservers: Array<(call: RemoteCall) => void> = [];

export function reportCall(
  remote: Node,
  method: RemoteCall["method"],
  args: Args,
  to?: Node,
): void {
  for (const observer of callObservers) {
    observer({
      remote: handleOf(remote),
      method,
      args,
      recipient: handleOf(to) as Player | undefined,
    });
  }
}
