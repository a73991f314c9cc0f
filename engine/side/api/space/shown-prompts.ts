// Which proximity prompts a player is shown.
import { allPresent } from "../../space/world/present";
import { characterOf, humanoidIn, localHumanoid } from "../../space/characters/limbs";
import { isDead } from "../../space/characters/states";
import { worldOf } from "../../space/follow";
import { isSolid } from "../../space/parts/solids";
import { pivotOf } from "../../space/pivots";
import { isQueryable } from "../../space/world/filters";
import { hasSpace } from "../../space/world/native";
import { castRay } from "../../space/world/queries";
import { findAncestor, fullNameOf, isA, isDescendantOf, type Node } from "../../tree/node";
import { findService, getService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { getProperty } from "../../tree/views";
import { currentCamera, focusOf, isFollowing } from "./following";
import { playerPosition, whyTooFar } from "./player-events";

const MOST_SHOWN = 16;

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
export function whyUnavailable(prompt: Node, limit?: string): string | undefined {
  const service = findService("ProximityPromptService");
  const place = placeOf(prompt);
  const humanoid = localHumanoid();
  if (!readProperty<boolean>(prompt, "Enabled")) return "it has Enabled = false";
  if (service && !readProperty<boolean>(service, "Enabled"))
    return "ProximityPromptService has Enabled = false";
  if (!place || !worldOf(prompt)) return "it is not on a part, attachment or model in Workspace";
  if (humanoid && isDead(humanoid)) return "the player's character is dead";
  const tooFar = whyTooFar(prompt, place, limit);
  const blocker =
    tooFar === undefined &&
    hasSpace &&
    readProperty<boolean>(prompt, "RequiresLineOfSight") &&
    blockerOf(prompt, place);
  return blocker ? `${fullNameOf(blocker)} is in its line of sight` : tooFar;
}

function nearestFirst(counts: (prompt: Node) => boolean): Node[] {
  const position = playerPosition();
  if (!position) return [];
  const near = allPresent("ProximityPrompt").filter(counts);
  const distances = new Map(near.map((each) => [each, placeOf(each)!.sub(position).Magnitude]));
  return near.sort((a, b) => distances.get(a)! < distances.get(b)!);
}

function firstOf(prompts: Node[], limit: string): Node[] {
  const service = findService("ProximityPromptService");
  const most = service ? readProperty<number>(service, limit) : MOST_SHOWN;
  return prompts.filter((_, index) => index < most);
}

/** Nearest first. */
export function shownPrompts(): Node[] {
  const chosen: Node[] = [];
  for (const prompt of nearestFirst((each) => whyUnavailable(each) === undefined)) {
    if (!chosen.some((other) => excludes(other, prompt))) chosen.push(prompt);
  }
  return firstOf(chosen, "MaxPromptsVisible");
}

/** The prompts that are out of reach, but near enough to be hinted at. */
export function shownIndicators(): Node[] {
  const isHinted = (prompt: Node) =>
    readProperty<number>(prompt, "MaxIndicatorDistance") > 0 &&
    whyUnavailable(prompt, "MaxIndicatorDistance") === undefined &&
    whyTooFar(prompt, placeOf(prompt)!) !== undefined;
  return firstOf(nearestFirst(isHinted), "MaxIndicatorsVisible");
}

export function excludes(nearer: Node, prompt: Node): boolean {
  const rules = [nearer, prompt].map((each) => readProperty<EnumItem>(each, "Exclusivity").Name);
  if (rules.includes("AlwaysShow")) return false;
  return (
    rules.includes("OneGlobally") ||
    readProperty(nearer, "KeyboardKeyCode") === readProperty(prompt, "KeyboardKeyCode")
  );
}
