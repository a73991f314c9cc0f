// What a player does in the world. Each action fails where a player could not do it.
import { fail } from "../../../kernel/errors";
import { advanceFrames, advanceUntil } from "../../../kernel/frames";
import { beginHold, endHold, hasTriggered } from "../../../side/api/space/prompts";
import { excludes, shownPrompts, whyUnavailable } from "../../../side/api/space/shown-prompts";
import { backpackOf, canBeHeld, methods as toolMethods } from "../../../side/api/space/tools";
import { isStateEnabled, stateOf, States } from "../../../side/space/characters/states";
import { controls } from "../../../side/space/characters/controls";
import { walkerOf } from "../../../side/space/characters/walkers";
import { assemblyOf } from "../../../side/space/parts/assemblies";
import { requireSpace } from "../../../side/space/world/native";
import { handleOf } from "../../../side/tree/handle";
import { fullNameOf, isA, type Node } from "../../../side/tree/node";
import { localPlayer } from "../../../side/tree/role";
import { readProperty } from "../../../side/tree/values";
import { letServerAnswer, livingBody, targetArgument } from "./character";
import { clickDetector } from "./clicks";
import { walkTo } from "./walk";

function whyGrounded(humanoid: Node, root: Node): string | undefined {
  const strength = readProperty<boolean>(humanoid, "UseJumpPower") ? "JumpPower" : "JumpHeight";
  const state = stateOf(humanoid);
  if (controls.areOff) return "a script has turned the default controls off";
  if (!isStateEnabled(humanoid, States.Jumping)) return "the state Jumping is disabled";
  if (state === States.Seated) return undefined;
  if (assemblyOf(root)!.isAnchored) return "the character is anchored";
  if (readProperty<number>(humanoid, strength) <= 0) return `its ${strength} is 0`;
  const stands =
    root.keepsUpright && (walkerOf(humanoid).floor !== undefined || state === States.Climbing);
  return stands ? undefined : `the character is in the state ${state.Name}`;
}

function jump(): void {
  requireSpace("jump");
  advanceFrames(2);
  const { humanoid, root } = livingBody("jump is not possible");
  const reason = whyGrounded(humanoid, root);
  if (reason !== undefined) fail(`jump is not possible: ${reason}`);
  controls.isJumpHeld = true;
  advanceFrames(1);
  controls.isJumpHeld = false;
  letServerAnswer();
}

function equip(given: unknown): void {
  const tool = targetArgument(given, ["Tool"], "equip");
  const failure = `equip cannot take ${fullNameOf(tool)}`;
  const { humanoid } = livingBody(failure);
  if (tool.parent !== humanoid.parent && tool.parent !== backpackOf(localPlayer()))
    fail(`${failure}: it is not in the player's Backpack`);
  if (!canBeHeld(tool)) fail(`${failure}: it has RequiresHandle = true, and no part named Handle`);
  toolMethods.EquipTool(humanoid, handleOf(tool));
  letServerAnswer();
}

function holdPrompt(prompt: Node, failure: string): void {
  const reason = whyUnavailable(prompt);
  if (reason !== undefined) fail(`${failure}: ${reason}`);
  const shown = shownPrompts();
  const rival = !shown.includes(prompt) && shown.find((other) => excludes(other, prompt));
  if (rival) fail(`${failure}: ${fullNameOf(rival)} is nearer, and is shown in its place`);
  if (!shown.includes(prompt)) fail(`${failure}: nearer prompts use up MaxPromptsVisible`);
  beginHold(prompt);
  advanceUntil(
    () => hasTriggered(prompt) !== false,
    readProperty<number>(prompt, "HoldDuration") + 1,
  );
  const isDone = hasTriggered(prompt);
  endHold(prompt);
  if (!isDone)
    fail(`${failure}: while it was held, ${whyUnavailable(prompt) ?? "a script let go of it"}`);
}

function trigger(given: unknown): void {
  const target = targetArgument(given, ["ProximityPrompt", "ClickDetector"], "trigger");
  const failure = `trigger cannot reach ${fullNameOf(target)}`;
  advanceFrames(2);
  livingBody(failure);
  (isA(target, "ClickDetector") ? clickDetector : holdPrompt)(target, failure);
  letServerAnswer();
}

export const methods = { walkTo, jump, equip, trigger };
