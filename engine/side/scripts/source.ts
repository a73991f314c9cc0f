import { fetchData, importModule } from "../../host";
import type { Behaviour } from "../tree/behaviour";
import type { Node } from "../tree/node";
import { readProperty, writeProperty } from "../tree/values";

export function sourceOf(node: Node): string {
  return node.source ? fetchData(`source/${node.source.id}`) : readProperty(node, "Source");
}

/** A place holds no aliases, and a loader that runs `Source` itself could not follow one. */
function readableSource(node: Node): string {
  const source = sourceOf(node);
  if (!node.source) return source;
  return importModule<typeof import("./paths")>("side/scripts/paths").withoutAliases(source, node);
}

export const behaviours: Record<string, Behaviour> = {
  LuaSourceContainer: {
    properties: {
      Source: {
        initial: () => "",
        get: readableSource,
        set: (node, source: string) => {
          node.source = undefined;
          writeProperty(node, "Source", source);
        },
      },
    },
  },
};
