import { handleOf, nodeBehind } from "../../side/tree/handle";
import { nodeById } from "../../side/tree/place";
import { libraryModule, type Options } from "./library";

/** A `jest.config` module, and the position of one of the projects written out in it. */
export interface ConfigAddress {
  module: number;
  project?: number;
}

/** Deep enough for every option that the tool reads, and an end to cycles. */
const DEEPEST_OPTION = 6;

export function optionsAt(library: number, { module, project }: ConfigAddress): Options {
  const options = libraryModule(library, "runner/load-config").loadConfig(
    handleOf(nodeById(module)),
  );
  return project === undefined ? options : (options.projects as Options[])[project];
}

/** A value as the tool can take it. `src/testing/jest/options.ts` reads the result. */
export function portable(value: unknown, depth = 0): unknown {
  const node = nodeBehind(value);
  if (node) return { $instance: node.placeId ?? -1 };
  if (typeIs(value, "string") || typeIs(value, "number") || typeIs(value, "boolean")) return value;
  if (!typeIs(value, "table") || depth === DEEPEST_OPTION) return { $type: typeOf(value) };
  const isList = (value as defined[]).size() > 0;
  const copy = new Map<unknown, unknown>();
  for (const [key, field] of pairs(value)) {
    if (typeIs(key, isList ? "number" : "string")) copy.set(key, portable(field, depth + 1));
  }
  return copy;
}
