// What a player does with Roblox's own interface: purchase prompts, and the chat bar.
import type { PlayerServices } from "../../../types/harness";
import { visitOf } from "../../cloud/presence";
import { prompts } from "../../cloud/purchases/prompts";
import { importModule, thisSide } from "../../host";
import { fail } from "../../kernel/errors";
import { advanceFrames, advanceUntil } from "../../kernel/frames";
import { actAs } from "../../kernel/owners";
import { spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";
import { handleOf, handlesOf, nodeBehind } from "../../side/tree/handle";
import { childNamed, type Node } from "../../side/tree/node";
import { getService } from "../../side/tree/place";
import { localPlayer } from "../../side/tree/role";
import { readProperty } from "../../side/tree/values";
import { checkString } from "../../values/datatypes/arguments";

const PROMPT_SECONDS = 5;
const CHAT_SECONDS = 120;

const chatClient = () =>
  importModule<typeof import("../../side/api/chat/client")>("side/api/chat/client");

function ownPlayer(callee: string): Node {
  return (
    localPlayer() ??
    fail(`${callee} needs a local player\n\nhint: Call \`harness.addPlayer()\` first`)
  );
}

function answer(callee: string, isConfirmed: boolean): void {
  const player = ownPlayer(callee);
  const visit = visitOf(readProperty(player, "UserId"), thisSide);
  // The prompt may still be on its way, as after a click that asks the server for it.
  if (!visit || (!prompts.has(visit) && !advanceUntil(() => prompts.has(visit), PROMPT_SECONDS))) {
    fail(`${callee} found no purchase prompt before ${player.name}, after ${PROMPT_SECONDS} s`);
  }
  const prompt = prompts.get(visit)!;
  prompts.delete(visit);
  const checkout = visit.server.importModule<typeof import("../../side/api/purchases/checkout")>(
    "side/api/purchases/checkout",
  );
  actAs(visit.server.owner, () => checkout.answer(visit, prompt, isConfirmed));
}

function chat(given: unknown): void {
  const text = checkString(given, 1, "chat");
  const { name } = ownPlayer("chat");
  const bar = childNamed(getService("TextChatService")!, "ChatInputBarConfiguration");
  const channel = bar && nodeBehind(readProperty(bar, "TargetTextChannel"));
  if (!channel) fail(`${name} cannot chat: ChatInputBarConfiguration has no TargetTextChannel`);
  const isShown = (handleOf(getService("StarterGui")) as StarterGui).GetCoreGuiEnabled(
    Enum.CoreGuiType.Chat,
  );
  if (!isShown || !readProperty<boolean>(bar, "Enabled"))
    fail(`${name} cannot chat: the game has turned the chat bar off`);
  const thread = spawnThread(
    () => chatClient().sendAsync(channel, text, ""),
    pack(),
    thisSide.owner,
  );
  advanceUntil(() => coroutine.status(thread) === "dead" || thisSide.hasEnded, CHAT_SECONDS);
  // Other clients hear in the same frame as the sender, and their handlers may be deferred.
  advanceFrames(1);
}

export const methods: PlayerServices = {
  confirmPurchase: () => answer("confirmPurchase", true),
  cancelPurchase: () => answer("cancelPurchase", false),
  chat,
  chatMessages: () => handlesOf(chatClient().shown) as TextChatMessage[],
};
