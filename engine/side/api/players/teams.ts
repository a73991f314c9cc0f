import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { handleOf, handlesOf, nodeBehind } from "../../tree/handle";
import { childrenOf, isA, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { readProperty, writeProperty } from "../../tree/values";
import { pack } from "../../../kernel/varargs";
import { allPlayers } from "../../tree/roster";

function allTeams(): Node[] {
  const teams = findService("Teams");
  return teams ? childrenOf(teams).filter((child) => isA(child, "Team")) : [];
}

function teamOf(player: Node): Node | undefined {
  return nodeBehind(readProperty(player, "Team"));
}

function teamOfColor(player: Node): Node | undefined {
  const color = readProperty(player, "TeamColor");
  return allTeams().find((team) => readProperty(team, "TeamColor") === color);
}

function membersOf(team: Node): Node[] {
  return allPlayers().filter((player) => teamOf(player) === team);
}

export function setTeam(player: Node, team: Node | undefined): void {
  const old = teamOf(player);
  if (old === team) return;
  if (team) writeProperty(player, "TeamColor", readProperty(team, "TeamColor"));
  writeProperty(player, "Neutral", team === undefined);
  writeProperty(player, "Team", handleOf(team));
  if (old) fireEvent(old, "PlayerRemoved", pack(handleOf(player)));
  if (team) fireEvent(team, "PlayerAdded", pack(handleOf(player)));
}

export function setTeamColor(player: Node, color: BrickColor): void {
  writeProperty(player, "TeamColor", color);
  setTeam(player, teamOfColor(player));
}

/** A neutral player is on no team, and goes back to the one of their colour. */
export function setNeutral(player: Node, isNeutral: boolean): void {
  setTeam(player, isNeutral ? undefined : teamOfColor(player));
  writeProperty(player, "Neutral", isNeutral);
}

/** Puts a new player in the smallest team that takes players automatically. */
export function assignTeam(player: Node): void {
  let smallest: Node | undefined;
  for (const team of allTeams()) {
    if (!readProperty<boolean>(team, "AutoAssignable")) continue;
    if (!smallest || membersOf(team).size() < membersOf(smallest).size()) smallest = team;
  }
  if (smallest) setTeam(player, smallest);
}

export const behaviours: Record<string, Behaviour> = {
  Teams: { methods: { GetTeams: () => handlesOf(allTeams()) } },
  Team: {
    properties: { Score: { initial: () => 0 }, AutoColorCharacters: { initial: () => true } },
    methods: { GetPlayers: (team) => handlesOf(membersOf(team)) },
  },
};
