// Removes what has fallen out of the world.
import { readCFrame } from "../../../values/datatypes/cframe-value";
import { humanoidIn, rootPartOf } from "../characters/limbs";
import { changeState, States } from "../characters/states";
import { setParent } from "../../tree/hierarchy";
import { descendantsOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { type Assembly, isCurrent } from "../parts/records";
import { isSolid } from "../parts/solids";
import { areSound } from "../poses";

let fallen: Assembly[] = [];

export function checkFall(assembly: Assembly): void {
  const { world, root } = assembly;
  // The server removes its own.
  if (assembly.isAnchored || root.node.origin) return;
  const [position, x, y, z] = readCFrame(readProperty(root.node, "CFrame"));
  const isLow = position.Y < readProperty<number>(world, "FallenPartsDestroyHeight");
  if ((isLow && readProperty<boolean>(world, "FallHeightEnabled")) || !areSound(position, x, y, z))
    fallen.push(assembly);
}

/** A model goes with its last part. */
function removeWithModels(node: Node): void {
  const { parent } = node;
  setParent(node, undefined);
  if (!parent || !isA(parent, "Model") || isA(parent, "WorldRoot")) return;
  if (!descendantsOf(parent).some(isSolid)) removeWithModels(parent);
}

export function removeFallen(): void {
  if (fallen.size() === 0) return;
  const assemblies = fallen.filter(isCurrent);
  fallen = [];
  for (const { parts, root } of assemblies) {
    const humanoid = humanoidIn(root.node.parent);
    if (humanoid && rootPartOf(humanoid) === root.node) changeState(humanoid, States.Dead);
    for (const { node } of parts) if (!node.isParentLocked) removeWithModels(node);
  }
}
