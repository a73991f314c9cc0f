// A server's end of its links.
import { thisSide } from "../../host";
import { currentFrame, FRAMES_PER_SECOND, framesIn } from "../../kernel/clock";
import { Stage } from "../../kernel/frames";
import { handleOf } from "../tree/handle";
import type { Node } from "../tree/node";
import { deliver, type Message, network } from "../tree/peers";
import { dataModel, loadTaggedNodes, nodeFor } from "../tree/place";
import { nodesTagged, tagsInUse } from "../tree/tags";
import { addFrameWork } from "../tree/work";
import { copyMessage } from "./copy-message";
import { MOST_WAITING_MESSAGES, stopFlood } from "./flood";
import { release } from "./history";
import { addMessage, hasChanges, latestIndex, openBatch, setRecording, takeBatch } from "./journal";
import {
  type Conditions,
  createWire,
  drop,
  isLost,
  type Link,
  type Origin,
  peek,
  put,
} from "./link";

/** Of each kind of remote event, from one client. */
const EVENTS_PER_SECOND = 500;

/** How long a link may be down before the server gives up on the player. */
const TIMEOUT_SECONDS = 30;

interface Peer {
  link: Link;
  /** Called when the client quits, or is given up. */
  onGone: () => void;
  allowance: { reliable: number; unreliable: number; frame: number };
  downSince?: number;
}

let peers: Peer[] = [];
let messagesInFrame = 0;

const origin: Origin = {
  root: dataModel(),
  nodeFor,
  handleOf,
  openBatch,
  lastMissed: 0,
  taggedNodes: () => {
    loadTaggedNodes();
    const nodes: Node[] = [];
    for (const tag of tagsInUse()) for (const node of nodesTagged(tag)) nodes.push(node);
    return nodes;
  },
};

/** Puts what has changed on the wire. */
export function flush(): void {
  const batch = takeBatch();
  messagesInFrame = 0;
  if (batch) {
    batch.readers = 1;
    for (const { link } of peers) {
      if (link.hasQuit) continue;
      batch.readers++;
      put(link, link.toClient, batch, batch.frame);
    }
    release(batch);
  }
  if (peers.some(({ link }) => link.isClosed)) peers = peers.filter(({ link }) => !link.isClosed);
  setRecording(!peers.isEmpty());
}

export function openLink(player: Node, conditions: Conditions, onGone: () => void): Link {
  flush();
  const link: Link = {
    conditions,
    origin,
    player,
    toClient: createWire(),
    toServer: createWire(),
    start: latestIndex(),
    isClosed: false,
  };
  const allowance = { reliable: 0, unreliable: 0, frame: -math.huge };
  peers = [...peers, { link, onGone, allowance }];
  setRecording(true);
  return link;
}

export function linkOf(player: Node): Link | undefined {
  return peers.find(({ link }) => link.player === player && !link.isClosed)?.link;
}

/** Whether the rate limit lets an event through now. */
function pay({ allowance }: Peer, kind: "reliable" | "unreliable"): boolean {
  const earned = ((currentFrame() - allowance.frame) * EVENTS_PER_SECOND) / FRAMES_PER_SECOND;
  allowance.frame = currentFrame();
  allowance.reliable = math.min(allowance.reliable + earned, EVENTS_PER_SECOND);
  allowance.unreliable = math.min(allowance.unreliable + earned, EVENTS_PER_SECOND);
  if (allowance[kind] < 1) return false;
  allowance[kind]--;
  return true;
}

function receiveFrom(peer: Peer): void {
  const { link } = peer;
  const unreliable: Message[] = [];
  while (!link.isClosed) {
    const message = peek(link.toServer, currentFrame());
    if (message === undefined) break;
    if (message === "leave") return peer.onGone();
    const isAllowed =
      !message.isLimited || pay(peer, message.isUnreliable ? "unreliable" : "reliable");
    if (!isAllowed && !message.isUnreliable) break;
    drop(link.toServer);
    if (!message.isUnreliable) deliver(message, link.player);
    else if (isAllowed && !isLost(link)) unreliable.push(message);
  }
  for (const message of unreliable) deliver(message, link.player);
}

function receive(): void {
  for (const peer of peers) {
    const { link } = peer;
    peer.downSince = link.conditions.isDown ? (peer.downSince ?? currentFrame()) : undefined;
    if (link.isClosed) continue;
    if (peer.downSince === undefined) {
      if (link.toServer.size > 0) receiveFrom(peer);
    } else if (currentFrame() - peer.downSince >= framesIn(TIMEOUT_SECONDS)) {
      peer.onGone();
    }
  }
}

function isBusy({ link, downSince }: Peer): boolean {
  const isTimed = link.conditions.isDown || downSince !== undefined;
  return !link.isClosed && (link.toServer.size > 0 || isTimed);
}

network.transport = {
  toServer: () => error("A server has no server to tell"),
  toClients: (player, message) => {
    if (thisSide.hasEnded) return;
    if (++messagesInFrame > MOST_WAITING_MESSAGES) return stopFlood();
    addMessage(player, message.isCopied ? message : copyMessage(message));
  },
};

// What a spec changes between two frames belongs to the earlier one.
addFrameWork({ stage: Stage.Input, isActive: hasChanges, run: flush });
addFrameWork({ stage: Stage.Receive, isActive: () => peers.some(isBusy), run: receive });
