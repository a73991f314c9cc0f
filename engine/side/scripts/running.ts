// Starts and stops the Scripts of a server or client, where and when Roblox does.
import { thisSide } from "../../host";
import { log } from "../../kernel/output";
import { currentOwner, type Owner } from "../../kernel/owners";
import { defer, spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";
import { watchChanges, watchProperties } from "../tree/changes";
import { nodeBehind } from "../tree/handle";
import { descendantsOf, findAncestor, isA, type Node } from "../tree/node";
import { isInGame } from "../tree/place";
import { localPlayer } from "../tree/role";
import { readProperty } from "../tree/values";
import { loadScript } from "./load";
import { requireFrom } from "./require";

const SERVER_CONTAINERS = new Set(["Workspace", "ServerScriptService", "PlayerGui", "Backpack"]);
const PLAYER_CONTAINERS = new Set(["PlayerGui", "Backpack", "PlayerScripts"]);

const running = new Map<Node, Owner>();

/** The Scripts that have been made, with the order in which they were. */
const made = new WeakMap<Node, number>();
let scriptsMade = 0;

/** Until a client has loaded, only ReplicatedFirst runs. */
let isLoaded = thisSide.kind === "server";

const isReplicatedFirst = (node: Node) => node.class.name === "ReplicatedFirst";

function holdsLocalScripts(node: Node): boolean {
  const player = localPlayer();
  if (isReplicatedFirst(node) || !player) return isReplicatedFirst(node);
  if (node.parent === player) return PLAYER_CONTAINERS.has(node.class.name);
  return node === nodeBehind(readProperty(player, "Character"));
}

function contextOf(node: Node): string {
  return isA(node, "LocalScript") ? "Local" : readProperty<EnumItem>(node, "RunContext").Name;
}

function belongsHere(node: Node): boolean {
  const context = contextOf(node);
  if (thisSide.kind === "client") {
    if (!isLoaded && !findAncestor(node, isReplicatedFirst)) return false;
    if (context === "Local") return findAncestor(node, holdsLocalScripts) !== undefined;
    return context === "Client";
  }
  if (context !== "Legacy") return context === "Server";
  return findAncestor(node, (each) => SERVER_CONTAINERS.has(each.class.name)) !== undefined;
}

function shouldRun(node: Node): boolean {
  return !readProperty<boolean>(node, "Disabled") && isInGame(node) && belongsHere(node);
}

function start(node: Node): void {
  const owner: Owner = { side: thisSide, isStopped: false };
  running.set(node, owner);
  const run = () => {
    const [chunk, problem] = loadScript(node, requireFrom(node));
    if (chunk) spawnThread(chunk, pack(), owner);
    else log("uncaught", problem);
  };
  defer(run, "a Script's start", owner);
}

function stop(node: Node): void {
  const owner = running.get(node);
  if (owner) owner.isStopped = true;
  running.delete(node);
}

function review(node: Node): void {
  const owner = running.get(node);
  if (shouldRun(node)) {
    if (!owner) start(node);
  } else if (owner === currentOwner() && !node.parent && !node.isDestroyed) {
    // A Script that hides itself goes on, which admin systems rely on.
    running.delete(node);
  } else {
    stop(node);
  }
}

function reviewTree(root: Node): void {
  for (const node of descendantsOf(root, [root])) if (made.has(node)) review(node);
}

/** Hears of each Script that is made, wherever it is. */
export function noteScript(node: Node): void {
  made.set(node, scriptsMade++);
}

/** The Scripts that are in the game, oldest first. */
export function scriptsInGame(): Node[] {
  const nodes: Node[] = [];
  made.forEach((_, node) => isInGame(node) && nodes.push(node));
  return nodes.sort((a, b) => made.get(a)! < made.get(b)!);
}

/** Those of a server that a client runs wherever they are, and so must make at once. */
export function clientScripts(): Node[] {
  return scriptsInGame().filter((node) => contextOf(node) === "Client");
}

export function startScripts(): void {
  scriptsInGame().forEach(review);
}

export function finishLoading(): void {
  isLoaded = true;
  startScripts();
}

watchChanges({ move: reviewTree });
watchProperties(
  (node) => made.has(node) && review(node),
  (_, name) => name === "Disabled",
);
watchProperties(
  (node, name) => {
    const character = node === localPlayer() && nodeBehind(readProperty(node, name));
    if (character) reviewTree(character);
  },
  (_, name) => name === "Character",
);
