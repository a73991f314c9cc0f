import { fail } from "../../kernel/errors";
import { watchers } from "./changes";
import { initialise } from "./class";
import { handleOf, nodeBehind } from "./handle";
import { childrenOf, type Node } from "./node";
import { storeTag } from "./tags";
import { readProperty } from "./values";

/** A copy of one node, without its children. Its `created` hooks have yet to run. */
export function copyNode(original: Node, parent?: Node): Node {
  const copy: Node = {
    class: original.class,
    name: original.name,
    parent,
    values: original.values && table.clone(original.values),
    attributes: original.attributes && table.clone(original.attributes),
    source: original.source,
  };
  for (const tag of original.tags ?? []) storeTag(copy, tag);
  for (const listener of watchers.copy) listener(original, copy);
  return copy;
}

function copyTree(original: Node, parent: Node | undefined, copies: Map<Node, Node>): Node {
  const copy = copyNode(original, parent);
  copies.set(original, copy);
  for (const child of childrenOf(original)) {
    if (isArchivable(child)) childrenOf(copy).push(copyTree(child, copy, copies));
  }
  return copy;
}

function isArchivable(node: Node): boolean {
  return readProperty<boolean>(node, "Archivable");
}

/** References within the copied tree lead to the copies. Callbacks stay behind. */
function repoint(values: Map<string, unknown> | undefined, copies: Map<Node, Node>): void {
  values?.forEach((value, name) => {
    const isHandle = typeIs(value, "InstanceHandle");
    const target = nodeBehind(isHandle ? value.Get() : value);
    const copy = handleOf(target && copies.get(target));
    if (copy) values.set(name, isHandle ? new InstanceHandle(copy) : copy);
    else if (typeIs(value, "function")) values.delete(name);
  });
}

export function cloneTree(original: Node): Node | undefined {
  if (original.class.facts.service || original.class.name === "DataModel") {
    fail(`${original.name} cannot be cloned`);
  }
  if (original.class.name === "Terrain") fail("Cannot Clone() Terrain");
  if (!isArchivable(original)) return undefined;
  const copies = new Map<Node, Node>();
  const root = copyTree(original, undefined, copies);
  for (const [, copy] of copies) {
    repoint(copy.values, copies);
    repoint(copy.attributes, copies);
  }
  for (const [, copy] of copies) initialise(copy);
  return root;
}
