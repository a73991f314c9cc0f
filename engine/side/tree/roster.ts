// Who is in the game.
import { childrenOf, isA, type Node } from "./node";
import { getService } from "./place";
import { readProperty } from "./values";

export function playersService(): Node {
  return getService("Players")!;
}

export function allPlayers(): Node[] {
  return childrenOf(playersService()).filter((child) => isA(child, "Player"));
}

export function playerWith(property: string, value: unknown): Node | undefined {
  return allPlayers().find((player) => readProperty(player, property) === value);
}
