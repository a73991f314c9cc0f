// A client's end of its link.
import { thisSide } from "../../host";
import { currentFrame } from "../../kernel/clock";
import { Stage } from "../../kernel/frames";
import { anyNodeBehind, handleOf } from "../tree/handle";
import { deliver, type Message, network } from "../tree/peers";
import { addFrameWork } from "../tree/work";
import { applyMove, applyValue } from "./apply";
import { copyMessage } from "./copy-message";
import { MOST_WAITING_MESSAGES, stopFlood } from "./flood";
import { type Batch, release } from "./history";
import { drop, isLost, type Link, peek, put } from "./link";
import { position, replicaOf, replicate } from "./replicas";

const toOwn = (instance: Instance) => handleOf(replicaOf(anyNodeBehind(instance)!));
const toServers = (link: Link) => (instance: Instance) => {
  const { origin } = anyNodeBehind(instance)!;
  return origin && link.origin.handleOf(origin);
};

function apply(link: Link, { changes, wanted }: Batch): void {
  const unreliable: Message[] = [];
  position.values = changes[changes.size() - 1].index;
  for (const change of changes[0].index <= link.origin.lastMissed ? changes : wanted) {
    if (change.kind === "move") applyMove(change, link.player);
    else if (change.kind !== "message") applyValue(change);
    else if ((change.player ?? link.player) === link.player) {
      if (!change.message.isUnreliable) deliver(copyMessage(change.message, toOwn));
      else if (!isLost(link)) unreliable.push(change.message);
    }
  }
  position.structure = position.values;
  for (const message of unreliable) deliver(copyMessage(message, toOwn));
}

/** Takes what has arrived by a frame. */
export function receive(link: Link, frame: number): void {
  for (let batch = peek(link.toClient, frame); batch; batch = peek(link.toClient, frame)) {
    apply(link, batch);
    drop(link.toClient);
    release(batch);
  }
}

export function connectTo(link: Link): void {
  replicate(link);
  const translate = toServers(link);
  network.conditions = link.conditions;
  network.transport = {
    toServer: (message) => {
      if (link.isClosed || thisSide.hasEnded || (message.isUnreliable && link.conditions.isDown))
        return;
      if (link.toServer.size >= MOST_WAITING_MESSAGES) return stopFlood();
      put(link, link.toServer, copyMessage(message, translate), currentFrame());
    },
    toClients: () => error("A client has no clients to tell"),
  };
  addFrameWork({
    stage: Stage.Receive,
    isActive: () => link.toClient.size > 0 && !link.conditions.isDown,
    run: () => link.conditions.isDown || receive(link, currentFrame()),
  });
}
