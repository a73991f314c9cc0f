// The channels, commands and settings that Roblox puts in TextChatService.
import { connect } from "../../../kernel/signal";
import { createNode } from "../../tree/class";
import { signalOf } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { allPlayers, playersService } from "../../tree/roster";
import { readProperty, storeProperty } from "../../tree/values";
import { addSource, everyOf, sourceFor } from "./channels";

const CONFIGURATIONS = ["ChatWindow", "ChatInputBar", "BubbleChat", "ChannelTabs"].map(
  (name) => `${name}Configuration`,
);

const COMMANDS = [
  ["Clear", "/clear", "/cls"],
  ["Console", "/console", ""],
  ["Emote", "/emote", "/e"],
  ["Help", "/help", "/?"],
  ["Mute", "/mute", "/m"],
  ["Team", "/team", "/t"],
  ["Unmute", "/unmute", "/um"],
  ["Version", "/version", "/v"],
  ["Whisper", "/whisper", "/w"],
];

export function provide(parent: Node, className: string, name = className): Node {
  const node = childNamed(parent, name) ?? createNode(className, name);
  if (!node.parent) setParent(node, parent);
  return node;
}

function listen(node: Node, event: string, listener: (node: Node) => void): void {
  connect(signalOf(node, event), (handle: unknown) => listener(nodeBehind(handle) ?? node));
}

export function teamChannelName(holder: Node): string {
  return `RBXTeam${readProperty<BrickColor>(holder, "TeamColor").Name}`;
}

/** One channel for each colour of a team, with the players who have that colour. */
function updateTeams(folder: Node): void {
  const teams = childrenOf(getService("Teams")!).filter((child) => isA(child, "Team"));
  const wanted = teams.map((team) => provide(folder, "TextChannel", teamChannelName(team)));
  for (const channel of childrenOf(folder).filter(({ name }) => name.sub(1, 7) === "RBXTeam")) {
    if (wanted.includes(channel)) for (const player of allPlayers()) placeInTeam(channel, player);
    else destroy(channel);
  }
}

function placeInTeam(channel: Node, player: Node): void {
  const source = sourceFor(channel, player);
  const belongs =
    !readProperty<boolean>(player, "Neutral") && teamChannelName(player) === channel.name;
  if (belongs) addSource(channel, player);
  else if (source) destroy(source);
}

function addChannels(service: Node): void {
  const folder = provide(service, "Folder", "TextChannels");
  const general = provide(folder, "TextChannel", "RBXGeneral");
  const system = provide(folder, "TextChannel", "RBXSystem");
  storeProperty(
    provide(service, "ChatInputBarConfiguration"),
    "TargetTextChannel",
    handleOf(general),
  );
  const update = () => updateTeams(folder);
  const welcome = (player: Node) => {
    if (!isA(player, "Player")) return;
    addSource(general, player);
    addSource(system, player);
    listen(player, ".TeamColor", update);
    listen(player, ".Neutral", update);
  };
  const follow = (team: Node) => listen(team, ".TeamColor", update);
  const teams = getService("Teams")!;
  allPlayers().forEach(welcome);
  childrenOf(teams).forEach(follow);
  listen(playersService(), "ChildAdded", welcome);
  listen(teams, "ChildAdded", follow);
  for (const event of ["ChildAdded", "ChildRemoved"]) listen(teams, event, update);
  listen(playersService(), "PlayerAdded", update);
  update();
}

function addCommands(service: Node): void {
  const folder = provide(service, "Folder", "TextChatCommands");
  for (const [name, primary, secondary] of COMMANDS) {
    const command = provide(folder, "TextChatCommand", `RBX${name}Command`);
    storeProperty(command, "PrimaryAlias", primary);
    storeProperty(command, "SecondaryAlias", secondary);
  }
}

function removeSources(player: Node): void {
  if (!isA(player, "Player")) return;
  for (const source of everyOf("TextChannel").mapFiltered((each) => sourceFor(each, player)))
    destroy(source);
}

export function furnish(service: Node): void {
  for (const className of CONFIGURATIONS) provide(service, className);
  if (readProperty<boolean>(service, "CreateDefaultTextChannels")) addChannels(service);
  if (readProperty<boolean>(service, "CreateDefaultCommands")) addCommands(service);
  listen(playersService(), "ChildRemoved", removeSources);
}

/** The spec's own world gets all of it when a script first names a part. */
export function furnishFor(service: Node, name: string): Node | undefined {
  if (![...CONFIGURATIONS, "TextChannels", "TextChatCommands"].includes(name)) return undefined;
  service.impliedChild = undefined;
  furnish(service);
  return childNamed(service, name);
}
