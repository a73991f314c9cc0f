// A client's scene holds only those of the server's parts that have mattered to it. Before it looks
// anywhere, it asks the server's scene which parts lie there, and takes in its own copies of them.
import { replicaOf, unheardBatches } from "../../net/replicas";
import type { Node } from "../../tree/node";
import { network } from "../../tree/peers";
import { tracking } from "../parts/assemblies";
import { updateLink } from "../parts/links";
import { type Part, partOf } from "../parts/records";
import type { Region } from "./whereabouts";

export type Scenes = typeof import("./scene");

const SCENES = "side/space/world/scene";

export function pullLinks({ node }: Part): void {
  for (const link of table.clone(node.origin!.part?.links ?? [])) {
    const replica = replicaOf(link.node);
    if (replica) updateLink(replica);
  }
}

/** False if it has yet to arrive. */
export function pull(origin: Node): boolean {
  const replica = replicaOf(origin);
  if (replica) partOf(replica);
  return replica !== undefined;
}

/** The server's scenes, up to date. Nothing where this client has every part anyway. */
export function serverScenes(world: Node): Scenes | undefined {
  const { side } = world.origin!.class;
  if (tracking.isOfAll || world.class.name !== "Workspace") return undefined;
  const { latency, isDown } = network.conditions as { latency: number; isDown: boolean };
  if (latency > 0 || isDown || side.hasEnded) {
    // The server's scene is now too far ahead to say what lies where.
    tracking.isOfAll = true;
    world.class.side.importModule<Scenes>(SCENES).enrol(world);
    return undefined;
  }
  const scenes = side.importModule<Scenes>(SCENES);
  scenes.sceneOf(world.origin!);
  scenes.flush();
  return scenes;
}

type Whereabouts = typeof import("./whereabouts");

/** `search` gives the ids of what lies within `region`, in the scene that it is handed. */
export function pullFrom(
  world: Node,
  region: Region,
  search: (scene: number) => number[] | undefined,
): void {
  const scenes = serverScenes(world);
  if (!scenes) return;
  const { scene, class: owner } = world.origin!;
  for (const id of search(scene!) ?? []) pull(scenes.partById(id).node);
  // Even without latency the server is a frame ahead.
  const { findFormer } = owner.side.importModule<Whereabouts>("side/space/world/whereabouts");
  for (const batch of unheardBatches()) findFormer(batch, region, pull);
}
