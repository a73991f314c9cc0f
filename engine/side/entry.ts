// All that `game/` asks of a side. Each function runs as that side.
import type { PlayerOptions } from "../../types/harness";
import { fetchData, importModule, thisSide } from "../host";
import { currentFrame } from "../kernel/clock";
import { pack } from "../kernel/varargs";
import { newPlayer } from "./api/players/sessions";
import * as visits from "./api/players/visits";
import { letGo } from "./net/apply";
import { release } from "./net/history";
import { type Conditions, drop, type Link, peek, put } from "./net/link";
import { REPLICATED_SERVICES } from "./net/visibility";
import { clientScripts, finishLoading, startScripts } from "./scripts/running";
import { fireEvent } from "./tree/events";
import { handleOf } from "./tree/handle";
import { childNamed, childrenOf, type Node } from "./tree/node";
import { tellServer } from "./tree/peers";
import { dataModel, getService, nodeFor } from "./tree/place";
import { chooseLocalPlayer } from "./tree/role";
import { after } from "./tree/work";

export type { Conditions, Link } from "./net/link";
export { CLOSING_SECONDS, runClosers } from "./scripts/closers";
export { findModule, mockModules } from "./scripts/mocks";

const serverEnd = () => importModule<typeof import("./net/server")>("side/net/server");

export function ownGame(): DataModel {
  return handleOf(dataModel()) as DataModel;
}

export function startServer(): void {
  for (const className of [...REPLICATED_SERVICES].sort()) getService(className);
  for (const kind of ["Player", "Character"]) {
    childNamed(getService("StarterPlayer")!, `Starter${kind}Scripts`);
  }
  for (const record of fetchData("scripts")) nodeFor(record);
  startScripts();
}

/** What a client starts from. */
export interface Admission {
  link: Link;
  player: Player;
  scripts: Node[];
}

/** On a server: a player joins. `prepare` sees the Player before any script does. */
export function admit(
  user: PlayerOptions,
  conditions: Conditions,
  hooks: { prepare?: (player: Player) => void; onLeft: () => void },
): Admission {
  const player = newPlayer(user);
  const handle = handleOf(player) as Player;
  hooks.prepare?.(handle);
  const link = serverEnd().openLink(player, conditions, () => visits.dismiss(player));
  visits.admit(player, () => {
    link.isClosed = true;
    hooks.onLeft();
  });
  serverEnd().flush();
  return { link, player: handle, scripts: clientScripts() };
}

/** On a server: a player goes at once. */
export function dismiss({ player }: Link): void {
  visits.dismiss(player);
}

/** `onMade` is called once the client has its DataModel, and before anything runs. */
export function startClient({ link, scripts }: Admission, onMade: () => void): void {
  const { connectTo, receive } = importModule<typeof import("./net/client")>("side/net/client");
  const { replicaOf } = importModule<typeof import("./net/replicas")>("side/net/replicas");
  connectTo(link);
  onMade();
  const root = dataModel();
  root.state = "loading";
  childrenOf(root);
  letGo(getService("ReplicatedFirst")!.origin!);
  receive(link, math.huge);
  thisSide.onEnd.push(() => discardIncoming(link));
  const player = replicaOf(link.player);
  // The server may turn a player away as they join.
  if (!player?.parent) return;
  chooseLocalPlayer(player);
  visits.followPlayers();
  const playerScripts = visits.givePlayerScripts(player);
  startScripts();

  after(0, () => {
    scripts.forEach(replicaOf);
    root.state = undefined;
    fireEvent(root, "Loaded", pack());
    visits.fillPlayerScripts(playerScripts);
    finishLoading();
    tellServer<typeof visits>("side/api/players/visits", "hearLoaded");
  });
}

function discardIncoming(link: Link): void {
  link.hasQuit = true;
  for (let batch = peek(link.toClient, math.huge); batch; batch = peek(link.toClient, math.huge)) {
    drop(link.toClient);
    release(batch);
  }
}

/** On a client: tells the server that it quits, after all that it has sent. */
export function quit(link: Link): void {
  put(link, link.toServer, "leave", currentFrame());
}
