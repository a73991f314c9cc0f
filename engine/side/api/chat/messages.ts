// TextChatMessage, and the callbacks that see one.
import { describeError, log } from "../../../kernel/output";
import { nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { describedBy } from "../cloud/answers";

/** A message as it crosses the network. */
export interface Said {
  id: string;
  text: string;
  metadata: string;
  status: Enum.TextChatMessageStatus["Name"];
  channel?: Instance;
  source?: Instance;
  speaker?: string;
}

const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** What a player typed must not act as rich text. */
export function escapeRichText(text: string): string {
  return text.gsub("[&<>\"']", ESCAPES)[0];
}

export function messageOf({ id, text, metadata, status, channel, source, speaker }: Said): Node {
  const message = describedBy("TextChatMessage", {
    MessageId: id,
    Text: text,
    PrefixText: speaker !== undefined ? `${speaker}:` : "",
    Metadata: metadata,
    Status: Enum.TextChatMessageStatus[status],
    TextChannel: channel,
    TextSource: source,
    Timestamp: DateTime.now(),
  });
  return nodeBehind(message)!;
}

/** What a node's callback answers, or `unset` if it has none. One that throws answers nothing. */
export function consult(
  node: Node,
  name: string,
  first: unknown,
  second?: unknown,
  unset?: unknown,
): unknown {
  const callback = node.values?.get(name) as Callback | undefined;
  if (!callback) return unset;
  const [succeeded, answer] = pcall(callback, first, second) as LuaTuple<[boolean, unknown]>;
  if (succeeded) return answer;
  log(
    "uncaught",
    `Error occurred while calling ${node.class.name}.${name}: ${describeError(answer)}`,
  );
  return undefined;
}
