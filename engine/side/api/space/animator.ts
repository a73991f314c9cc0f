import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { childOfClass } from "../../space/characters/limbs";
import { build } from "../../space/characters/rigs";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { isInGame } from "../../tree/place";
import type { Methods } from "../lazy-methods";
import { activeTracks, createTrack, trackOf } from "./animation-tracks";
import { nodesArgument } from "./query-arguments";

const EMOTES = new Set(["wave", "point", "dance", "dance2", "dance3", "laugh", "cheer"]);

/** A Humanoid or an AnimationController passes its calls to its Animator. */
function animatorOf(node: Node): Node {
  return isA(node, "Animator")
    ? node
    : (childOfClass(node, "Animator") ?? build("Animator", "Animator", node));
}

function playEmote(humanoid: Node, value: unknown): boolean {
  const name = stringArgument(value, 1).lower();
  if (!EMOTES.has(name)) return false;
  const animation = build("Animation", name, undefined, {
    AnimationContent: Content.fromUri(`rbxasset://emotes/${name}`),
  });
  (handleOf(createTrack(animatorOf(humanoid), animation)) as AnimationTrack).Play();
  return true;
}

export const methods = {
  LoadAnimation: (node, value) => {
    const animation = nodeArgument(value, 1);
    if (!isA(animation, "Animation")) fail("LoadAnimation requires an Animation object");
    if (!isInGame(node)) fail("Cannot load the AnimationClipProvider Service.");
    return handleOf(createTrack(animatorOf(node), animation));
  },
  GetPlayingAnimationTracks: (node) => handlesOf(activeTracks(animatorOf(node))),
  GetTrackByAnimationId: (animator, value) => {
    const id = stringArgument(value, 1);
    return handleOf(activeTracks(animator).find((track) => trackOf(track).id === id));
  },
  // No animation moves a joint, so each has no velocity to give.
  ApplyJointVelocities: (_, motors) => {
    nodesArgument(motors, 1);
  },
  PlayEmoteAsync: playEmote,
} satisfies Methods;
