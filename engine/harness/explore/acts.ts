// Takes the steps in which a player does something inside the game.
import type { StepFields, StepOf } from "../../../types/harness";
import type { GameClient } from "../../game/clients";
import { actAs } from "../../kernel/owners";
import { spawnThread, suspend } from "../../kernel/threads";
import { apply, type Args, pack, prepend } from "../../kernel/varargs";
import { quote, textOf } from "../../side/gui/display/describe";
import { anyNodeBehind } from "../../side/tree/handle";

import { runCheck } from "./checks";
import { find, pathText } from "./paths";
import { facadeOf, harness, type Session } from "./session";
import { dataText, fromData } from "./values";

/** `text` follows the bot's name. */
export interface Deed {
  text: string;
  perform: () => void;
}

/** Gives nothing where the step cannot be taken now. */
export type Act<Action extends keyof StepFields> = (
  client: GameClient,
  step: StepOf<Action>,
  session: Session,
) => Deed | undefined;

const KEY_SECONDS = 0.1;

/** The harness throws where a player could not get there, which is no fault of the game's. */
function attempt(text: string, ...parts: Array<() => void>): Deed {
  return { text, perform: () => parts.forEach((part) => pcall(part)) };
}

function canReach(client: GameClient, object: GuiObject): boolean {
  const { aim } =
    client.machine.side.importModule<typeof import("../side/ui/aim")>("harness/side/ui/aim");
  const isReached = () => pcall(aim, object, undefined, "click")[0];
  const canScroll = object.FindFirstAncestorWhichIsA("ScrollingFrame") !== undefined;
  return isReached() || (canScroll && pcall(facadeOf(client).scrollTo, object)[0] && isReached());
}

export function humanoidOf({ player }: GameClient): Humanoid | undefined {
  const humanoid = player.Character?.FindFirstChildOfClass("Humanoid");
  return humanoid && humanoid.Health > 0 ? humanoid : undefined;
}

/** As the client sees it. */
function playerOf({ machine }: GameClient): Player | undefined {
  return machine.entry.ownGame().GetService("Players").LocalPlayer;
}

export function toolsOf(client: GameClient): Tool[] {
  const player = playerOf(client);
  const held = player?.Character?.GetChildren() ?? [];
  const stowed = player?.FindFirstChild("Backpack")?.GetChildren() ?? [];
  return [...held, ...stowed].filter((child): child is Tool => child.IsA("Tool"));
}

function partOf(instance: Instance): BasePart | undefined {
  if (instance.IsA("BasePart")) return instance;
  if (instance.IsA("Model")) return instance.FindFirstChildWhichIsA("BasePart", true);
  return instance.Parent && partOf(instance.Parent);
}

function clickMouse(client: GameClient, button: "MouseButton1" | "MouseButton2"): void {
  facadeOf(client).hold(button);
  facadeOf(client).release(button);
}

const click: Act<"click"> = (client, { path }, session) => {
  const object = find(session, client.machine, path);
  if (!object?.IsA("GuiObject") || !canReach(client, object)) return;
  const label = textOf(anyNodeBehind(object)!) ?? "";
  const text = label === "" ? pathText(path) : `${quote(label)} (${pathText(path)})`;
  return attempt(`clicks ${text}`, () => facadeOf(client).click(object));
};

const typeText: Act<"type"> = (client, { path, text }, session) => {
  const box = find(session, client.machine, path);
  if (!box?.IsA("TextBox") || !canReach(client, box)) return;
  return attempt(`types ${quote(text)} into ${pathText(path)}`, () => {
    const player = facadeOf(client);
    player.clear(box);
    player.typeInto(box, text);
    player.press("Return");
  });
};

const press: Act<"press"> = (client, { key }) =>
  key === "MouseButton1" || key === "MouseButton2"
    ? attempt(`presses ${key}`, () => clickMouse(client, key))
    : attempt(`presses ${key}`, () => facadeOf(client).press(key as "A", { seconds: KEY_SECONDS }));

const walk: Act<"walk"> = (client, { path }, session) => {
  const target = find(session, client.machine, path);
  const part = target && partOf(target);
  if (!part || !humanoidOf(client)) return;
  return attempt(`walks to ${pathText(path)}`, () => facadeOf(client).walkTo(part));
};

const trigger: Act<"trigger"> = (client, { path }, session) => {
  const target = find(session, client.machine, path);
  if (!(target?.IsA("ProximityPrompt") || target?.IsA("ClickDetector"))) return;
  if (!humanoidOf(client) || (target.IsA("ProximityPrompt") && !target.Enabled)) return;
  const use = () => facadeOf(client).trigger(target);
  return attempt(`goes to ${pathText(path)} and uses it`, () => {
    if (pcall(use)[0]) return;
    // With a tool in hand, a click would use that.
    const humanoid = playerOf(client)?.Character?.FindFirstChildOfClass("Humanoid");
    if (target.IsA("ClickDetector"))
      actAs(client.machine.side.owner, () => humanoid?.UnequipTools());
    pcall(() => facadeOf(client).walkTo(partOf(target)!));
    use();
  });
};

const useTool: Act<"use"> = (client, step) => {
  const tool = toolsOf(client).find(({ Name }) => Name === step.tool);
  if (!tool || !humanoidOf(client)) return;
  const equip = () => tool.Parent!.IsA("Backpack") && facadeOf(client).equip(tool);
  const activate = () => actAs(client.machine.side.owner, () => tool.Activate());
  return attempt(`uses the tool ${tool.Name}`, equip, activate);
};

const die: Act<"die"> = (client) => {
  const humanoid = humanoidOf(client);
  const perform = () => actAs(client.server.side.owner, () => (humanoid!.Health = 0));
  return humanoid && { text: "dies", perform };
};

const buy: Act<"buy"> = (client, { repeatsReceipt }, { cures }) => {
  const prompt = harness.purchases.prompt(client.player);
  if (!prompt) return;
  const again = repeatsReceipt ? ", whose receipt Roblox will send again" : "";
  const item = prompt.id !== undefined ? ` ${prompt.id}` : "";
  const perform = () => {
    const userId = client.user.userId;
    if (repeatsReceipt) {
      cures.push(harness.purchases.fail({ method: "ProcessReceipt", when: "after", userId }));
    }
    facadeOf(client).confirmPurchase();
  };
  return { text: `buys ${prompt.kind}${item}${again}`, perform };
};

const send: Act<"send"> = (client, { path, args }, session) => {
  const { machine } = client;
  const remote = find(session, machine, path);
  if (!(remote?.IsA("RemoteFunction") || remote?.IsA("BaseRemoteEvent"))) return;
  const method = remote.IsA("RemoteFunction") ? "InvokeServer" : "FireServer";
  const perform = () => {
    const values = { n: args.size() } as unknown as unknown[];
    args.forEach((data, index) => {
      values[index] = fromData(data, (each) => find(session, machine, each));
    });
    const call = (remote as unknown as Record<string, Callback>)[method];
    const body = () => pcall(apply, call, prepend(remote, values as unknown as Args));
    spawnThread(body, pack(), machine.side.owner);
  };
  return { text: `forges ${pathText(path)}:${method}(${args.map(dataText).join(", ")})`, perform };
};

const stall: Act<"stall"> = ({ machine }, { path }, session) => {
  const remote = find(session, machine, path);
  if (!remote?.IsA("RemoteFunction")) return;
  const perform = () => actAs(machine.side.owner, () => (remote.OnClientInvoke = () => suspend()));
  return { text: `stops answering ${pathText(path)}`, perform };
};

const own: Act<"own"> = (client, { name, seed }, session) => {
  const body = session.checks.steps?.[name];
  const perform = () => runCheck(session, () => body!(facadeOf(client), new Random(seed), harness));
  return body && { text: name, perform };
};

export const ACTS = {
  click,
  type: typeText,
  press,
  walk,
  trigger,
  use: useTool,
  die,
  buy,
  send,
  stall,
  own,
  chat: (client, { text }) => attempt(`says ${quote(text)}`, () => facadeOf(client).chat(text)),
  jump: (client) => humanoidOf(client) && attempt("jumps", () => facadeOf(client).jump()),
  cancel: (client) =>
    harness.purchases.prompt(client.player) && {
      text: "cancels the purchase",
      perform: () => facadeOf(client).cancelPurchase(),
    },
} satisfies { [Action in keyof StepFields]?: Act<Action> };
