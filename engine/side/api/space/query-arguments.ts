import { unwrap } from "../../../host";
import { cannotCast, requireArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { arrayLength } from "../../../values/table-shape";
import { isSolid } from "../../space/parts/solids";
import { filterFor, type Params } from "../../space/world/filters";
import type { Filter } from "../../space/world/queries";
import { nodeArgument, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";

const NO_PARAMS: Params = {};

export function paramsArgument(kind: "RaycastParams" | "OverlapParams", value: unknown): Params {
  if (value === undefined) return NO_PARAMS;
  return typeOf(value) === kind ? (unwrap(value) as Params) : cannotCast(value, kind);
}

export function partArgument(value: unknown, position: number): Node {
  const node = nodeArgument(value, position);
  return isSolid(node)
    ? node
    : fail(`Expected a BasePart other than Terrain, got ${node.class.name}`);
}

/** Holes are skipped. */
export function nodesArgument(value: unknown, position: number): Node[] {
  requireArgument(value, position);
  if (!typeIs(value, "table")) fail("Unable to cast value to Objects");
  const nodes: Node[] = [];
  for (const index of $range(1, arrayLength(value))) {
    const member = rawget(value, index);
    if (member !== undefined)
      nodes.push(nodeBehind(member) ?? fail("Unable to cast value to Object"));
  }
  return nodes;
}

/** The filters of the queries that came before params. Each reads the second argument. */
export const LEGACY_FILTERS = {
  one: (value: unknown): Filter =>
    filterFor({
      ExcludeInstances: value === undefined ? undefined : [nodeArgument(value, 2).handle!],
    }),
  ignored: (value: unknown): Filter =>
    filterFor({ ExcludeInstances: nodesArgument(value, 2).map(({ handle }) => handle!) }),
  allowed: (value: unknown): Filter =>
    filterFor({ IncludeInstances: nodesArgument(value, 2).map(({ handle }) => handle!) }),
};
