// What a server does to a track happens on its clients too, and so does what a client does to its character's.
import { thisSide } from "../../../host";
import { type Args, callWith, pack } from "../../../kernel/varargs";
import { isLocalCharacter } from "../../space/characters/limbs";
import { build } from "../../space/characters/rigs";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient, tellServer } from "../../tree/peers";
import { localPlayer } from "../../tree/role";
import { readProperty, storeProperty } from "../../tree/values";
import { activeTracks, CONTROLS, createTrack, trackOf } from "./animation-tracks";
import { placeOf, steer } from "./playhead";

type Self = typeof import("./shared-tracks");

const SELF = "side/api/space/shared-tracks";

interface Call {
  key: string;
  id: string;
  priority: unknown;
  isLooped: boolean;
  control: keyof typeof CONTROLS;
  args: Args;
}

let tracksShared = 0;

export function shareCall(node: Node, control: Call["control"], args: Args): void {
  const track = trackOf(node);
  const { animator, id } = track;
  const isServer = thisSide.kind === "server";
  if (!isServer && !(animator.origin && animator.parent && isLocalCharacter(animator.parent)))
    return;
  const call: Call = {
    key: (track.key ??= `${localPlayer()?.name}/${++tracksShared}`),
    id,
    priority: readProperty(node, "Priority"),
    isLooped: readProperty(node, "Looped"),
    control,
    args,
  };
  if (isServer) tellClient<Self>(undefined, SELF, "hearCall", pack(handleOf(animator), call));
  else tellServer<Self>(SELF, "hearClientsCall", pack(handleOf(animator), call));
}

function startCopy(
  animator: Node,
  { key, id, priority, isLooped }: Omit<Call, "control" | "args">,
): Node {
  const values = { AnimationContent: Content.fromUri(id) };
  const node = createTrack(animator, build("Animation", "Animation", undefined, values));
  trackOf(node).key = key;
  storeProperty(node, "Priority", priority);
  storeProperty(node, "Looped", isLooped);
  return node;
}

/** On a client that first looks at an Animator: copies the tracks that began before it came. */
export function catchUp(animator: Node): void {
  for (const servers of activeTracks(animator.origin!)) {
    const { key, id, head } = trackOf(servers);
    if (key === undefined || !readProperty<boolean>(servers, "IsPlaying")) continue;
    const priority = readProperty(servers, "Priority");
    const node = startCopy(animator, {
      key,
      id,
      priority,
      isLooped: readProperty(servers, "Looped"),
    });
    for (const name of ["IsPlaying", "Speed", "WeightTarget"])
      storeProperty(node, name, readProperty(servers, name));
    activeTracks(animator).push(node);
    steer(trackOf(node).head, head.speed, placeOf(head));
  }
}

export function hearCall(handle: Animator | undefined, call: Call, sender?: Player): void {
  const animator = nodeBehind(handle);
  if (!animator || (sender && nodeBehind(sender) === localPlayer())) return;
  const known = activeTracks(animator).find((node) => trackOf(node).key === call.key);
  const node = known ?? (call.control === "Play" ? startCopy(animator, call) : undefined);
  if (node) callWith(CONTROLS[call.control], node, call.args);
}

export function hearClientsCall(sender: Player, handle: Animator, call: Call): void {
  hearCall(handle, call);
  tellClient<Self>(undefined, SELF, "hearCall", pack(handle, call, sender));
}
