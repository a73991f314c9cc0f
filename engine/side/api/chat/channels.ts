// Who is in a channel.
import { userOf } from "../../../cloud/accounts/users";
import { createNode } from "../../tree/class";
import { setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, descendantsOf, isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { readProperty, storeProperty } from "../../tree/values";
import { userIdOf } from "../cloud/arguments";

export function chatService(): Node {
  return getService("TextChatService")!;
}

export function defaultChannel(name: string): Node | undefined {
  const folder = childNamed(chatService(), "TextChannels");
  return folder && childNamed(folder, name);
}

export function everyOf(className: "TextChannel" | "TextChatCommand"): Node[] {
  return descendantsOf(chatService()).filter((node) => isA(node, className));
}

export function sourcesOf(channel: Node): Node[] {
  return childrenOf(channel).filter((child) => isA(child, "TextSource"));
}

export function sourceFor(channel: Node, player: Node): Node | undefined {
  return sourcesOf(channel).find((source) => userIdOf(source) === userIdOf(player));
}

/** Nothing for a player who may not chat. */
export function addSource(channel: Node, player: Node): Node | undefined {
  const known = sourceFor(channel, player);
  if (known || !userOf(userIdOf(player)).canChat) return known;
  const source = createNode("TextSource", player.name);
  storeProperty(source, "UserId", userIdOf(player));
  setParent(source, channel);
  return source;
}

/** The enabled command that a message begins with. */
export function commandIn(text: string): Node | undefined {
  const [word] = text.lower().match("^%S+");
  if (word === undefined) return undefined;
  const matches = (command: Node, property: string) => {
    const alias = readProperty<string>(command, property).lower();
    return alias !== "" && (word === alias || word === `/${alias}`);
  };
  return everyOf("TextChatCommand").find(
    (command) =>
      readProperty<boolean>(command, "Enabled") &&
      (matches(command, "PrimaryAlias") || matches(command, "SecondaryAlias")),
  );
}
