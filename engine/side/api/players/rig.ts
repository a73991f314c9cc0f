// The body that a player spawns with.
import { createNode } from "../../tree/class";
import { cloneTree } from "../../tree/clone";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childNamed, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { setProperty } from "../../tree/views";

function addPart(model: Node, name: string, size: Vector3, height: number): Node {
  const part = createNode("Part", name);
  setProperty(part, "Size", size);
  setProperty(part, "Position", new Vector3(0, height, 0));
  setParent(part, model);
  return part;
}

export function plainRig(): Node {
  const model = createNode("Model");
  const root = addPart(model, "HumanoidRootPart", new Vector3(2, 2, 1), 3);
  addPart(model, "Head", new Vector3(2, 1, 1), 4.5);
  setParent(createNode("Humanoid"), model);
  setProperty(model, "PrimaryPart", handleOf(root));
  return model;
}

export function newRig(_player: Node): Node {
  const starterPlayer = findService("StarterPlayer");
  const template = starterPlayer && childNamed(starterPlayer, "StarterCharacter");
  return (template && cloneTree(template)) ?? plainRig();
}

/** Called once the character is in Workspace. */
export function placeAtSpawn(_character: Node, _player: Node): void {}
