// Which parts a query sees.
import { nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { collide, type Group, groupNamed, groupOf } from "./groups";
import type { Filter } from "./queries";

/** The data of a RaycastParams or an OverlapParams. */
export interface Params {
  FilterDescendantsInstances?: Instance[];
  FilterType?: Enum.RaycastFilterType;
  ExcludeInstances?: Instance[];
  IncludeInstances?: Instance[];
  CollisionGroup?: string;
  RespectCanCollide?: boolean;
  MaxParts?: number;
  Tolerance?: number;
}

/** Params replace their lists, and never change them. */
const sets = new WeakMap<Instance[], Set<Node>>();

function setOf(list: Instance[] | undefined): Set<Node> | undefined {
  if (list && !sets.has(list)) sets.set(list, new Set(list.mapFiltered(nodeBehind)));
  return list && sets.get(list);
}

function isUnder(part: Node, tops: Set<Node>): boolean {
  for (let node: Node | undefined = part; node; node = node.parent) if (tops.has(node)) return true;
  return false;
}

export function canCollide({ values }: Node): boolean {
  return values?.get("CanCollide") !== false;
}

/** `CanQuery` hides only a part that does not collide. */
export function isQueryable(part: Node): boolean {
  return canCollide(part) || part.values!.get("CanQuery") !== false;
}

export function filterFor(params: Params): Filter {
  const listed = setOf(params.FilterDescendantsInstances);
  const excluded = setOf(params.ExcludeInstances);
  const included = setOf(params.IncludeInstances);
  const includesListed = params.FilterType === Enum.RaycastFilterType.Include;
  const group = groupNamed(params.CollisionGroup ?? "Default");
  const isSeen = params.RespectCanCollide ? canCollide : isQueryable;
  return (part) =>
    isSeen(part) &&
    collide(group, groupOf(part)) &&
    (!listed || isUnder(part, listed) === includesListed) &&
    (!excluded || !isUnder(part, excluded)) &&
    (!included || isUnder(part, included));
}

/** What is in the way of something in `group`, apart from all that is in `own`. */
export function obstaclesTo(own: Node, group: Group = groupNamed("Default")): Filter {
  const tops = new Set([own]);
  return (part) => canCollide(part) && collide(group, groupOf(part)) && !isUnder(part, tops);
}
