// Lays a project over a place file, as `rojo serve` does in Studio.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";
import { asFault, type Context, newNode } from "./context";
import { readCached } from "./model-cache/cache";
import { readModel } from "./models";
import { isService } from "./reflection";
import { type InstanceNode, notableChildren } from "./tree";

const placeError = catalogue({
  "no-such-place": (file: string) => ({
    message: `${displayPath(file)}: There is no such place file`,
    hint: "In Studio, choose File, Save to File, and give --place that .rbxl or .rbxlx",
  }),
  "not-a-place": (file: string) => ({
    message: `${displayPath(file)}: This is not a place, since it holds no service`,
    hint: "Give --place a .rbxl or .rbxlx file. A model belongs in the project, under a `$path`",
  }),
  "project-is-no-place": (file: string) => ({
    message: `${displayPath(file)}: The project cannot be laid over this place, as it is a model`,
    hint: 'Give its root "$className": "DataModel", or leave out --place',
  }),
});

export function isPlaceName(name: string): boolean {
  return /\.rbxlx?$/i.test(name);
}

function readPlace(context: Context, file: string): InstanceNode {
  if (!existsSync(file)) throw placeError("no-such-place", file);
  const game = newNode("Game", "DataModel", [file]);
  try {
    game.children = readCached(context, file, () => readModel(file));
  } catch (error) {
    throw asFault(error, file);
  }
  if (!game.children.some(({ className }) => isService(className)))
    throw placeError("not-a-place", file);
  return game;
}

/** A service may have been renamed in Studio. */
function identityOf({ name, className }: InstanceNode): string {
  return isService(className) ? className : `${className} ${name}`;
}

/** Adds to the project's node what only the place has. Notes which node took each one's place. */
function merge(
  node: InstanceNode,
  saved: InstanceNode,
  replaced: Map<InstanceNode, InstanceNode>,
): void {
  replaced.set(saved, node);
  saved.cached?.replaceWith(node);
  const attributes = [saved, node].map(({ properties }) => properties.Attributes?.Attributes);
  node.properties = { ...saved.properties, ...node.properties };
  if (attributes.every(Boolean))
    node.properties.Attributes = { Attributes: Object.assign({}, ...attributes) };
  if (saved.references) node.references = { ...saved.references, ...node.references };
  node.source ??= saved.source;

  const unmatched = new Map<string, InstanceNode[]>();
  for (const child of node.children.toReversed()) {
    const namesakes = unmatched.get(identityOf(child)) ?? [];
    namesakes.push(child);
    unmatched.set(identityOf(child), namesakes);
  }
  const children = new Set<InstanceNode>();
  for (const child of saved.children) {
    const match = unmatched.get(identityOf(child))?.pop();
    if (match) merge(match, child, replaced);
    if (match ?? node.keepsUnknown) children.add(match ?? child);
  }
  node.children = [...new Set([...children, ...node.children])];
}

/** Changes `game`, a DataModel, to hold what the place file has and the project leaves alone. */
export function layOverPlace(game: InstanceNode, path: string, context: Context): void {
  const file = resolve(path);
  if (game.className !== "DataModel") throw placeError("project-is-no-place", file);
  context.onFolder?.(dirname(file));
  const replaced = new Map<InstanceNode, InstanceNode>();
  game.keepsUnknown = true;
  game.files.push(file);
  merge(game, readPlace(context, file), replaced);

  const nodes = [game];
  for (const node of nodes) {
    const { references = {} } = node;
    for (const child of notableChildren(node)) nodes.push(child);
    for (const [name, target] of Object.entries(references))
      references[name] = replaced.get(target) ?? target;
  }
}
