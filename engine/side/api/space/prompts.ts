// Proximity prompts: holding one down, and the events of those that come into view.
import { thisSide } from "../../../host";
import { Stage } from "../../../kernel/frames";
import type { Signal } from "../../../kernel/signal";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { notePresence } from "../../space/world/present";
import { follow } from "../../space/follow";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { addFrameWork, after } from "../../tree/work";
import { fireAsPlayer, fireWithService } from "./player-events";
import { shownIndicators, shownPrompts, whyUnavailable } from "./shown-prompts";

const SHOWING = new Set(["PromptShown", "PromptHidden", "IndicatorShown", "IndicatorHidden"]);

/** By prompt that is held down: its timer, or false once it has triggered. */
const holds = new Map<Node, Timer | false>();
/** Those that are held down, oldest first. */
const held: Node[] = [];
const shown = { Prompt: [] as Node[], Indicator: [] as Node[] };
let isListenedTo = false;
/** The world may be asleep, and then nothing else asks for a frame. */
let isStale = false;

export function beginHold(prompt: Node): void {
  if (holds.has(prompt) || whyUnavailable(prompt) !== undefined) return;
  const seconds = readProperty<number>(prompt, "HoldDuration");
  held.push(prompt);
  watch();
  const finish = () => {
    if (whyUnavailable(prompt) !== undefined) return endHold(prompt);
    holds.set(prompt, false);
    if (seconds > 0) fireAsPlayer(prompt, "PromptButtonHoldEnded");
    fireAsPlayer(prompt, "Triggered");
  };
  if (!(seconds > 0)) return finish();
  holds.set(prompt, after(seconds, finish));
  fireAsPlayer(prompt, "PromptButtonHoldBegan");
}

/** Whether it is held down and has triggered; nothing if it is not held. */
export function hasTriggered(prompt: Node): boolean | undefined {
  return holds.has(prompt) ? holds.get(prompt) === false : undefined;
}

export function endHold(prompt: Node): void {
  const timer = holds.get(prompt);
  if (!holds.delete(prompt)) return;
  held.remove(held.indexOf(prompt));
  if (timer) cancelTimer(timer);
  fireAsPlayer(prompt, timer ? "PromptButtonHoldEnded" : "TriggerEnded");
}

const byKey = new Map<Enum.KeyCode, Node[]>();

export function holdPromptKey(key: Enum.KeyCode, isDown: boolean): void {
  const isFor = (prompt: Node) =>
    readProperty(prompt, "KeyboardKeyCode") === key ||
    readProperty(prompt, "GamepadKeyCode") === key;
  byKey.get(key)?.forEach(endHold);
  byKey.set(key, isDown ? shownPrompts().filter(isFor) : []);
  byKey.get(key)!.forEach(beginHold);
}

function show(kind: keyof typeof shown, now: Node[], detail?: unknown): void {
  const before = shown[kind];
  shown[kind] = now;
  for (const prompt of before)
    if (!now.includes(prompt)) fireWithService(prompt, `${kind}Hidden`, undefined);
  for (const prompt of now)
    if (!before.includes(prompt)) fireWithService(prompt, `${kind}Shown`, detail);
}

function review(): void {
  isStale = false;
  if (!held.isEmpty()) held.filter((each) => whyUnavailable(each) !== undefined).forEach(endHold);
  if (!isListenedTo) return;
  show("Indicator", shownIndicators());
  show("Prompt", shownPrompts(), Enum.ProximityPromptInputType.Keyboard);
}

let isWatching = false;

function watch(): void {
  if (!isWatching)
    addFrameWork({ stage: Stage.PostSimulation, isActive: () => isStale, run: review });
  isWatching = true;
}

function listened(_: Node, { name }: Signal): void {
  if (isListenedTo || thisSide.kind !== "client" || !SHOWING.has(name)) return;
  isListenedTo = true;
  watch();
  isStale = true;
}

const noteChange = () => (isStale = true);

follow("ProximityPrompt", { moved: notePresence });
follow("ProximityPrompt", { moved: noteChange, changed: noteChange });
follow("ProximityPromptService", { changed: noteChange });

export const behaviours: Record<string, Behaviour> = {
  ProximityPrompt: {
    created: notePresence,
    listened,
    methods: { InputHoldBegin: beginHold, InputHoldEnd: endHold },
  },
  ProximityPromptService: { listened },
};
