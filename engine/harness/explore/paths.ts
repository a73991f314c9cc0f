// Names an instance in a way that holds in another run of the game.
import type { InstancePath } from "../../../types/harness";
import type { Machine } from "../../game/machines";
import { anyNodeBehind } from "../../side/tree/handle";
import type { Node } from "../../side/tree/node";
import { BOTS, nameOf, type Session } from "./session";

type Segment = InstancePath[number];

export const nameIn = (segment: Segment): string =>
  typeIs(segment, "string") ? segment : segment[0];

export function rootOf({ entry }: Machine): Node {
  return anyNodeBehind(entry.ownGame())!;
}

export function instanceOf(node: Node): Instance {
  return node.class.side
    .importModule<typeof import("../../side/tree/handle")>("side/tree/handle")
    .handleOf(node);
}

/** Visits a node and those that it lists as its children, and makes none. */
export function visitListed(node: Node, visit: (node: Node) => void): void {
  visit(node);
  if (node.children) for (const child of node.children) visitListed(child, visit);
}

/** Visits the nodes of a game that exist so far. Making all of a large place would take seconds. */
export function visitMade(machine: Machine, visit: (node: Node) => void): void {
  const { side } = machine;
  const { made, isInGame } =
    side.importModule<typeof import("../../side/tree/place")>("side/tree/place");
  const reached: Map<unknown, Node> =
    side.kind === "client"
      ? side.importModule<typeof import("../../side/net/replicas")>("side/net/replicas").present
      : made;
  visitListed(rootOf(machine), visit);
  for (const [, node] of reached) {
    const isUnlisted = node.parent?.unloaded !== undefined && !node.wasMoved;
    if (isUnlisted && isInGame(node)) visitListed(node, visit);
  }
}

function namesakes(parent: Instance, name: string): Instance[] {
  return parent.GetChildren().filter((child) => child.Name === name);
}

/** Nothing for an instance outside the game. */
export function pathOf(instance: Instance): InstancePath | undefined {
  const { Parent, Name } = instance;
  if (!Parent) return instance.IsA("DataModel") ? [] : undefined;
  const path = utf8.len(Name)[0] !== undefined ? pathOf(Parent) : undefined;
  const isFirst = Parent.FindFirstChild(Name) === instance;
  path?.push(isFirst ? Name : [Name, namesakes(Parent, Name).indexOf(instance) + 1]);
  return path;
}

export function find(session: Session, machine: Machine, path: InstancePath): Instance | undefined {
  let found: Instance | undefined = machine.entry.ownGame();
  for (const segment of path) {
    const name = nameOf(session, nameIn(segment));
    found = typeIs(segment, "string")
      ? found.FindFirstChild(name)
      : (namesakes(found, name)[segment[1] - 1] as Instance | undefined);
    if (!found) break;
  }
  return found;
}

/** What is on a player's screen goes by its name from below the PlayerGui. */
export function pathText(path: InstancePath): string {
  const names = path.map((each) => (typeIs(each, "string") ? each : `${each[0]} #${each[1]}`));
  return path.isEmpty() ? "game" : names.join(".").gsub("^Players%.[^.]*%.PlayerGui%.", "")[0];
}

/** The same for each bot's own copy of a thing, and for things that differ only in a number. */
export function pathKey(path: InstancePath): string {
  const names = path.map(nameIn).map((name) => (BOTS.includes(name) ? "*" : name));
  return names.join(".").gsub("%x*%d%x*", "0")[0];
}
