// On the wasm VM nothing can fall. Characters stand still, and any other loose part is an error.
import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { descendantsOf, findAncestor, fullNameOf, type Node } from "../../tree/node";
import { after } from "../../tree/work";
import { humanoidIn } from "../characters/limbs";
import { follow } from "../follow";
import { assemblyOf } from "../parts/assemblies";
import { needsNativeVm } from "../world/native";

export function refuseLooseParts(world: Node): void {
  let hasRefused = false;
  const check = (part: Node) => {
    if (hasRefused || part.origin || part.values?.get("Anchored") === true) return;
    const assembly = assemblyOf(part);
    if (assembly?.world !== world || assembly.isAnchored) return;
    if (findAncestor(assembly.root.node, (model) => humanoidIn(model) !== undefined)) return;
    hasRefused = true;
    spawnThread(() => needsNativeVm(`${fullNameOf(part)}.Anchored = false`), pack());
  };
  const checkLater = (part: Node) => after(0, () => check(part));
  follow("BasePart", {
    moved: checkLater,
    of: ["Anchored"],
    changed: checkLater,
  });
  if (!world.origin) after(0, () => descendantsOf(world).forEach(check));
}
