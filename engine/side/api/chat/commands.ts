// The default commands that send a message to another channel.
import type { Node } from "../../tree/node";
import { allPlayers } from "../../tree/roster";
import { readProperty } from "../../tree/values";
import { userIdOf } from "../cloud/arguments";
import { addSource, defaultChannel } from "./channels";
import { provide, teamChannelName } from "./defaults";

/** The player that follows a command, as in `/w Ann hello`, and the text after that. */
export function playerNamedIn(text: string): LuaTuple<[Node | undefined, string]> {
  const [name, rest] = text.match("^%S+%s+@?(%S+)%s*(.*)$") as LuaTuple<[string?, string?]>;
  const isNamed = (player: Node) =>
    [player.name, readProperty<string>(player, "DisplayName")].some(
      (each) => each.lower() === name?.lower(),
    );
  return $tuple(allPlayers().find(isNamed), rest ?? "");
}

function whisperChannel(sender: Node, other: Node): Node | undefined {
  const folder = defaultChannel("RBXGeneral")?.parent;
  if (!folder) return undefined;
  const ids = [userIdOf(sender), userIdOf(other)].sort();
  const channel = provide(folder, "TextChannel", `RBXWhisper:${ids.join("_")}`);
  addSource(channel, sender);
  addSource(channel, other);
  return channel;
}

/** Where a command sends the rest of its message, if anywhere. */
export function redirection(
  { name }: Node,
  sender: Node,
  text: string,
): LuaTuple<[Node | undefined, string]> {
  if (name === "RBXTeamCommand" && !readProperty<boolean>(sender, "Neutral")) {
    return $tuple(defaultChannel(teamChannelName(sender)), text.gsub("^%S+%s*", "")[0]);
  }
  const [other, rest] = playerNamedIn(text);
  const isWhisper = name === "RBXWhisperCommand" && other !== undefined && other !== sender;
  return $tuple(isWhisper ? whisperChannel(sender, other) : undefined, rest);
}
