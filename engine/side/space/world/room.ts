// Finding room for a model.
import { descendantsOf, isDescendantOf, type Node } from "../../tree/node";
import { worldOf } from "../follow";
import { isSolid } from "../parts/solids";
import { enclose, translate } from "../pivots";
import { reachOf, UP } from "../poses";
import { canCollide } from "./filters";
import { boxAt, overlapping, solidOf, Volume } from "./queries";

const MOST_RISES = 100;
const LEAST_OVERLAP = 0.05;

/** What a model's box would be stuck in, if it were moved by `offset`. */
export function obstructionsOf(model: Node, offset = Vector3.zero): Node[] {
  const world = worldOf(model);
  const parts = descendantsOf(model).filter(isSolid);
  if (!world || parts.isEmpty()) return [];
  const [centre, size] = enclose(model, CFrame.identity);
  const own = new Set(
    parts.mapFiltered(({ part }) => (part?.assembly?.isAnchored ? undefined : part?.assembly)),
  );
  const counts = (other: Node) =>
    canCollide(other) && !isDescendantOf(other, model) && !own.has(other.part!.assembly!);
  return overlapping(
    world,
    boxAt(centre.Position.add(offset), size),
    -LEAST_OVERLAP,
    Volume.Exact,
    counts,
  );
}

/** Lifts a model until nothing is in its way. */
export function riseClear(model: Node): void {
  for (const _ of $range(1, MOST_RISES)) {
    const tops = obstructionsOf(model)
      .map(solidOf)
      .map(({ pose, size }) => pose.position.Y + reachOf(pose, size).Y);
    if (tops.isEmpty()) return;
    const [centre, size] = enclose(model, CFrame.identity);
    // The top of a slope may be far above where the model meets it.
    const rise = tops.reduce((least, top) => math.min(least, top)) - (centre.Y - size.Y / 2);
    translate(model, UP.mul(math.clamp(rise, LEAST_OVERLAP, math.max(size.Y, 4))));
  }
}
