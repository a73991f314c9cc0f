// The character that a client's actions move.
import { framesIn } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import { advanceFrames } from "../../../kernel/frames";
import { localHumanoid, rootPartOf } from "../../../side/space/characters/limbs";
import { isDead } from "../../../side/space/characters/states";
import { nodeBehind } from "../../../side/tree/handle";
import { isA, type Node } from "../../../side/tree/node";
import { network } from "../../../side/tree/peers";
import { isInWorkspace } from "../../../side/tree/place";
import { anyNodeBehind } from "../../../side/tree/handle";
import { replicaOf } from "../../../side/net/replicas";
import { getService } from "../../../side/tree/place";
import { fullNameOf } from "../../../side/tree/node";

export interface Body {
  humanoid: Node;
  root: Node;
}

/** `action` reads like `walkTo cannot go to X`. */
export function livingBody(action: string): Body {
  const humanoid = localHumanoid();
  const root = humanoid && isInWorkspace(humanoid) && rootPartOf(humanoid);
  if (!root) fail(`${action}: the player has no character`);
  return isDead(humanoid) ? fail(`${action}: the player's character is dead`) : { humanoid, root };
}

/** The client's own instance, given that or the server's. */
export function targetArgument(value: unknown, classNames: string[], callee: string): Node {
  const given = anyNodeBehind(value);
  if (!given || !classNames.some((name) => isA(given, name))) {
    fail(
      `${callee} takes a ${classNames.join(" or a ")}, not ${given ? `a ${given.class.name}` : typeOf(value)}`,
    );
  }
  if (given.class.side !== getService("Workspace")!.origin!.class.side) return nodeBehind(value)!;
  if (!replicaOf(given)) advanceFrames(framesToCross());
  return (
    replicaOf(given) ??
    fail(`${callee} cannot reach ${fullNameOf(given)}: the client cannot see it`)
  );
}

function framesToCross(): number {
  return framesIn(network.conditions!.latency) + 1;
}

/** Passes frames until the server has heard what the player did, and its answer has come back. */
export function letServerAnswer(): void {
  advanceFrames(2 * framesToCross());
}
