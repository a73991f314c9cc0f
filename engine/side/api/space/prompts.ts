// Proximity prompts: which of them a player is shown, and holding one down.
import { thisSide } from "../../../host";
import { Stage } from "../../../kernel/frames";
import type { Signal } from "../../../kernel/signal";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { allPresent, notePresence } from "../../space/world/present";
import { characterOf, humanoidIn, localHumanoid } from "../../space/characters/limbs";
import { isDead } from "../../space/characters/states";
import { follow, worldOf } from "../../space/follow";
import { isSolid } from "../../space/parts/solids";
import { pivotOf } from "../../space/pivots";
import { isQueryable } from "../../space/world/filters";
import { hasSpace } from "../../space/world/native";
import { castRay } from "../../space/world/queries";
import type { Behaviour } from "../../tree/behaviour";
import { findAncestor, fullNameOf, isA, isDescendantOf, type Node } from "../../tree/node";
import { findService, getService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { getProperty } from "../../tree/views";
import { addFrameWork, after } from "../../tree/work";
import { currentCamera, focusOf, isFollowing } from "./following";
import { fireAsPlayer, fireWithService, playerPosition, whyTooFar } from "./player-events";

/** By prompt that is held down: its timer, or false once it has triggered. */
const holds = new Map<Node, Timer | false>();
let shown: Node[] = [];

function placeOf({ parent }: Node): Vector3 | undefined {
  if (parent && isA(parent, "Attachment")) return getProperty(parent, "WorldPosition");
  return parent && (isSolid(parent) || isA(parent, "Model")) ? pivotOf(parent).Position : undefined;
}

/** A player can bring the default camera to their character's eyes. */
function blockerOf(prompt: Node, place: Vector3): Node | undefined {
  const holder = findAncestor(prompt, (node) => !isA(node, "Attachment"))!;
  const owner =
    isA(holder, "BasePart") &&
    holder.parent &&
    isA(holder.parent, "Model") &&
    !isA(holder.parent, "WorldRoot")
      ? holder.parent
      : holder;
  const character = characterOf(localPlayer())!;
  const blocks = (part: Node) =>
    part !== owner &&
    !isDescendantOf(part, owner) &&
    !isDescendantOf(part, character) &&
    !humanoidIn(part.parent) &&
    isQueryable(part) &&
    readProperty<number>(part, "Transparency") < 1;
  const camera = currentCamera();
  const from = (eye: Vector3) =>
    castRay(getService("Workspace")!, eye, place.sub(eye), blocks)?.part;
  const blocker = from(readProperty<CFrame>(camera, "CFrame").Position);
  return blocker && isFollowing(camera) ? from(focusOf(camera) ?? place) : blocker;
}

/** Why the local player is not shown it, leaving other prompts aside. */
export function whyUnavailable(prompt: Node): string | undefined {
  const service = findService("ProximityPromptService");
  const place = placeOf(prompt);
  const humanoid = localHumanoid();
  if (!readProperty<boolean>(prompt, "Enabled")) return "it has Enabled = false";
  if (service && !readProperty<boolean>(service, "Enabled"))
    return "ProximityPromptService has Enabled = false";
  if (!place || !worldOf(prompt)) return "it is not on a part, attachment or model in Workspace";
  if (humanoid && isDead(humanoid)) return "the player's character is dead";
  const tooFar = whyTooFar(prompt, place);
  const blocker =
    tooFar === undefined &&
    hasSpace &&
    readProperty<boolean>(prompt, "RequiresLineOfSight") &&
    blockerOf(prompt, place);
  return blocker ? `${fullNameOf(blocker)} is in its line of sight` : tooFar;
}

/** Nearest first. */
export function shownPrompts(): Node[] {
  const position = playerPosition();
  if (!position) return [];
  const near = allPresent("ProximityPrompt").filter((each) => whyUnavailable(each) === undefined);
  const distances = new Map(near.map((each) => [each, placeOf(each)!.sub(position).Magnitude]));
  const chosen: Node[] = [];
  for (const prompt of near.sort((a, b) => distances.get(a)! < distances.get(b)!)) {
    if (!chosen.some((other) => excludes(other, prompt))) chosen.push(prompt);
  }
  return chosen;
}

export function excludes(nearer: Node, prompt: Node): boolean {
  const rules = [nearer, prompt].map((each) => readProperty<EnumItem>(each, "Exclusivity").Name);
  if (rules.includes("AlwaysShow")) return false;
  return (
    rules.includes("OneGlobally") ||
    readProperty(nearer, "KeyboardKeyCode") === readProperty(prompt, "KeyboardKeyCode")
  );
}

export function beginHold(prompt: Node): void {
  if (holds.has(prompt) || whyUnavailable(prompt) !== undefined) return;
  const seconds = readProperty<number>(prompt, "HoldDuration");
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

function updateShown(): void {
  const before = shown;
  shown = shownPrompts();
  for (const prompt of before)
    if (!shown.includes(prompt)) fireWithService(prompt, "PromptHidden", undefined);
  for (const prompt of shown) {
    if (!before.includes(prompt))
      fireWithService(prompt, "PromptShown", Enum.ProximityPromptInputType.Keyboard);
  }
}

let isWatching = false;

function listened(_: Node, { name }: Signal): void {
  if (
    isWatching ||
    thisSide.kind !== "client" ||
    (name !== "PromptShown" && name !== "PromptHidden")
  )
    return;
  isWatching = true;
  addFrameWork({ stage: Stage.PostSimulation, isActive: () => false, run: updateShown });
  after(0, updateShown);
}

follow("ProximityPrompt", { moved: notePresence });

export const behaviours: Record<string, Behaviour> = {
  ProximityPrompt: {
    created: notePresence,
    listened,
    methods: { InputHoldBegin: beginHold, InputHoldEnd: endHold },
  },
  ProximityPromptService: { listened },
};
