// The settings of Roblox's own interface. None of it is drawn, so they are only kept.
import { numberArgument, requireArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { plays } from "../../tree/role";
import { isPlayer } from "../cloud/arguments";
import { recorded } from "../cloud/recorded";

interface Setting {
  /** Absent where only `GetCore` knows it. */
  accepts?: (value: unknown) => boolean;
  /** Absent where only `SetCore` knows it. */
  initial?: () => unknown;
}

const isBoolean = (value: unknown) => typeIs(value, "boolean");
const isTable = (value: unknown) => typeIs(value, "table");
const isEvent = (node: Node | undefined) => node !== undefined && isA(node, "BindableEvent");
const flag = (initial: boolean): Setting => ({ accepts: isBoolean, initial: () => initial });
const area = (initial: () => UDim2): Setting => ({
  accepts: (value) => typeIs(value, "UDim2"),
  initial,
});
const withTexts = (names: string[]): Setting => ({
  accepts: (value) =>
    typeIs(value, "table") && names.every((name) => typeIs(rawget(value, name), "string")),
});
const event: Setting = { initial: () => handleOf(createNode("BindableEvent")) };
const aboutPlayer: Setting = { accepts: isPlayer };
const menuOption: Setting = { accepts: (value) => isTable(value) || typeIs(value, "EnumItem") };

const SETTINGS: Record<string, Setting | undefined> = {
  AddAvatarContextMenuOption: menuOption,
  AvatarContextMenuEnabled: flag(false),
  AvatarContextMenuTarget: { accepts: (value) => value === undefined || isPlayer(value) },
  AvatarContextMenuTheme: { accepts: isTable },
  BadgesNotificationsActive: flag(true),
  ChatActive: flag(true),
  ChatBarDisabled: flag(false),
  ChatMakeSystemMessage: withTexts(["Text"]),
  ChatWindowPosition: area(() => new UDim2()),
  ChatWindowSize: area(() => UDim2.fromScale(0.4, 0.25)),
  CoreGuiChatConnections: { accepts: isTable },
  DevConsoleVisible: flag(false),
  GetBlockedUserIds: { initial: () => [] },
  PlayerBlockedEvent: event,
  PlayerFriendedEvent: event,
  PlayerMutedEvent: event,
  PlayerUnblockedEvent: event,
  PlayerUnfriendedEvent: event,
  PlayerUnmutedEvent: event,
  PointsNotificationsActive: flag(true),
  PromptBlockPlayer: aboutPlayer,
  PromptSendFriendRequest: aboutPlayer,
  PromptUnblockPlayer: aboutPlayer,
  PromptUnfriend: aboutPlayer,
  RemoveAvatarContextMenuOption: menuOption,
  ResetButtonCallback: { accepts: (value) => isBoolean(value) || isEvent(nodeBehind(value)) },
  SendNotification: withTexts(["Title", "Text"]),
  TopbarEnabled: flag(true),
};

const values = new Map<string, unknown>();
const disabled = new Set<string>();
let topbarTransparency = 0.5;

/** A server has no core scripts, so nothing is registered there. */
function registered<Part extends keyof Setting>(callee: string, name: string, part: Part) {
  const found = plays("client") ? SETTINGS[name]?.[part] : undefined;
  return found ?? fail(`${callee}: ${name} has not been registered by the CoreScripts`);
}

function setCore(_: Node, given: unknown, value: unknown): void {
  const name = stringArgument(given, 1);
  if (!registered("SetCore", name, "accepts")(value)) fail(`SetCore: invalid value for ${name}`);
  values.set(name, value);
}

function getCore(_: Node, given: unknown): unknown {
  const name = stringArgument(given, 1);
  const initial = registered("GetCore", name, "initial");
  if (!values.has(name)) values.set(name, initial());
  return values.get(name);
}

function elementsOf(kind: unknown): string[] {
  const { Name } = enumArgument("CoreGuiType", kind, 1);
  if (Name !== "All") return [Name];
  return Enum.CoreGuiType.GetEnumItems()
    .map((item) => item.Name)
    .filter((name) => name !== "All");
}

function setEnabled(_: Node, kind: unknown, value: unknown): void {
  requireArgument(value, 2);
  for (const name of elementsOf(kind)) {
    if (value !== false) disabled.delete(name);
    else disabled.add(name);
  }
}

export const methods: Behaviour["methods"] = {
  ...recorded({ SetCore: setCore, SetCoreGuiEnabled: setEnabled }),
  GetTopbarTransparency: () => topbarTransparency,
  SetTopbarTransparency: (gui, value) => {
    topbarTransparency = math.clamp(numberArgument(value, 1, "float"), 0, 1);
    fireEvent(gui, "TopbarTransparencyChangedSignal", pack(topbarTransparency));
  },
  GetCore: getCore,
  GetCoreGuiEnabled: (_, kind) => elementsOf(kind).every((name) => !disabled.has(name)),
};
