import { displayPath } from "../support/paths";
import { type Context, warn } from "./context";
import { type InstanceNode, type Variant, notableChildren } from "./tree";

const ID_ATTRIBUTE = "Rojo_Id";
const POINTER_PREFIX = "Rojo_Target_";

interface Pointer {
  node: InstanceNode;
  property: string;
  id: string;
}

/** Model files keep the text of an attribute as bytes. */
function textOf({ String: text, BinaryString: base64 }: Variant): string | undefined {
  if (typeof base64 === "string") return Buffer.from(base64, "base64").toString();
  return typeof text === "string" ? text : undefined;
}

function gather(node: InstanceNode, ids: Context["ids"], pointers: Pointer[]): void {
  const attributes = node.properties.Attributes?.Attributes as Record<string, Variant> | undefined;
  for (const name in attributes) {
    const id = textOf(attributes[name] ?? {});
    if (id === undefined) continue;
    if (name === ID_ATTRIBUTE) ids.set(node, id);
    if (name.startsWith(POINTER_PREFIX)) {
      pointers.push({ node, property: name.slice(POINTER_PREFIX.length), id });
    }
  }
  for (const child of notableChildren(node)) gather(child, ids, pointers);
}

/** Points each property that a `Rojo_Target_` attribute names at the instance with that id. */
export function linkReferences(context: Context, root: InstanceNode): void {
  const pointers: Pointer[] = [];
  gather(root, context.ids, pointers);
  const owners = new Map<string, InstanceNode[]>();
  for (const [node, id] of context.ids) owners.set(id, [...(owners.get(id) ?? []), node]);

  for (const { node, property, id } of pointers) {
    const [target, ...rivals] = owners.get(id) ?? [];
    if (target && rivals.length === 0) {
      node.references = { ...node.references, [property]: target };
      continue;
    }
    const file = node.files[0] ? `${displayPath(node.files[0])}: ` : "";
    const owned = target ? "several instances have" : "no instance has";
    warn(context, {
      message: `${file}\`${node.name}.${property}\` stays empty: ${owned} the id \`${id}\``,
      hint: "Give that id to exactly one instance",
    });
  }
}
