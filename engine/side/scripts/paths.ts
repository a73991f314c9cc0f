// `require` by string.
import { fetchData } from "../../host";
import { childNamed, fullNameOf, type Node } from "../tree/node";
import { dataModel, nodeFor } from "../tree/place";
import { fail } from "../../kernel/errors";

function walk(start: Node | undefined, steps: string[], path: string): Node {
  let node = start;
  for (const step of steps) {
    if (!node || step === "." || step === "") continue;
    const reached = step === ".." ? node.parent : childNamed(node, step);
    if (!reached) {
      const lacks = step === ".." ? "has no parent" : `has no child "${step}"`;
      const kind = step === ".." ? "parent" : "child";
      fail(
        `Cannot require "${path}": could not resolve ${kind} component, as ${fullNameOf(node)} ${lacks}`,
      );
    }
    node = reached;
  }
  return node ?? fail(`Cannot require "${path}": the requiring script has no parent`);
}

function followFiles(scriptId: number, path: string): Node {
  return nodeFor(fetchData(`required/${scriptId}/${path}`));
}

/** The instance that a path leads to from a script. */
export function resolvePath(from: Node | undefined, path: string): Node {
  const steps = path.split("/");
  const first = steps[0];
  const isAlias = first.sub(1, 1) === "@";
  if (!isAlias && first !== "." && first !== "..") {
    fail(`Cannot require "${path}": a path must start with ./, ../ or @`);
  }
  if (isAlias) steps.shift();
  if (first.lower() === "@game") return walk(dataModel(), steps, path);
  if (!from) fail(`Cannot require "${path}" from code that belongs to no script`);

  const isSelf = first.lower() === "@self";
  // Aliases name files. So does every path in a script that the place does not hold.
  const needsFiles = (isAlias && !isSelf) || (!from.parent && !from.unloaded && !from.children);
  if (needsFiles && from.source) return followFiles(from.source.id, path);
  if (from.source?.requiresFiles) {
    // A path that names no file may still name an instance.
    const [isFound, target] = pcall(followFiles, from.source.id, path);
    if (isFound) return target;
  }
  if (isAlias && !isSelf) fail(`Cannot require "${path}": ${first} is not a known alias`);
  return walk(isSelf ? from : from.parent, steps, path);
}

function pathFromGame({ name, parent, class: { name: className } }: Node): string | undefined {
  if (className === "DataModel") return "@game";
  const above = parent && pathFromGame(parent);
  return above !== undefined ? `${above}/${name}` : undefined;
}

/** A script's source with each require that names a file, such as an alias, spelt from `@game`. */
export function withoutAliases(source: string, from: Node): string {
  const respell = (opening: string, _quote: string, path: string): string | undefined => {
    const alias = path.split("/")[0].lower();
    if (alias === "@self" || alias === "@game") return undefined;
    if (alias.sub(1, 1) === "." && !from.source?.requiresFiles) return undefined;
    const [isFound, target] = pcall(resolvePath, from, path);
    const respelt = isFound ? pathFromGame(target) : undefined;
    return respelt !== undefined ? opening + "%q".format(respelt) : undefined;
  };
  return source.gsub(`(%f[%w_]require%s*%(?%s*)(["'])([@.][^"'\n]*)%2`, respell as Callback)[0];
}
