// Lets the mouse reach SurfaceGuis and BillboardGuis, behind all that is on the screen.
import { importModule } from "../../../host";
import { behindScreen } from "../../gui/input/cursor";
import { follow } from "../../space/follow";
import { allPresent, notePresence } from "../../space/world/present";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";

/** By age. */
const made = setmetatable(new Map<number, Node>(), { __mode: "v" });
let count = 0;

function created(layer: Node): void {
  made.set(++count, layer);
  if (layer.class.name === "SurfaceGui") notePresence(layer);
}

behindScreen.objectsAt = (x, y) => {
  // This makes a client's copies of the server's.
  allPresent("SurfaceGui");
  const ages: number[] = [];
  for (const [age, layer] of made) if (layer.parent) ages.push(age);
  if (ages.isEmpty()) return [];
  const layers = ages.sort().mapFiltered((age) => made.get(age));
  return importModule<typeof import("./canvases")>("side/api/space/canvases").objectsOn(
    layers,
    x,
    y,
  );
};

follow("SurfaceGui", { moved: notePresence });

export const behaviours: Record<string, Behaviour> = {
  SurfaceGui: { created },
  BillboardGui: { created },
};
