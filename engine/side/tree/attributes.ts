import { fail } from "../../kernel/errors";
import { nativeTypeOf } from "../../kernel/type-names";
import { snapshot } from "../../values/font-copy";
import { pack } from "../../kernel/varargs";
import { watchers } from "./changes";
import { fireEvent } from "./events";
import { nodeBehind } from "./handle";
import type { Node } from "./node";

const LONGEST_NAME = 100;

const SUPPORTED_TYPES = new Set<string>([
  "nil",
  "string",
  "boolean",
  "number",
  "UDim",
  "UDim2",
  "BrickColor",
  "Color3",
  "Vector2",
  "Vector3",
  "CFrame",
  "NumberSequence",
  "ColorSequence",
  "NumberRange",
  "Rect",
  "Font",
  "EnumItem",
  "InstanceHandle",
]);

function checkName(name: string): void {
  if (name === "") fail('Attribute name cannot be empty ("")');
  if (name.sub(1, 3) === "RBX") {
    fail(`Attempt to assign attribute ${name}. CoreScript permission required`);
  }
  if (name.size() > LONGEST_NAME) {
    fail(`Attribute name exceeds ${LONGEST_NAME} character limit ("${name}")`);
  }
  const [illegal] = name.match("[^%w_./-]");
  if (illegal !== undefined)
    fail(`Attribute name contains illegal character '${illegal}' ("${name}")`);
}

export function setAttribute(node: Node, name: string, value: unknown): void {
  checkName(name);
  if (nodeBehind(value)) return writeAttribute(node, name, new InstanceHandle(value));
  if (!SUPPORTED_TYPES.has(typeOf(value))) {
    fail(`${nativeTypeOf(value)} is not a supported attribute type`);
  }
  writeAttribute(node, name, snapshot(value));
}

/** Stores a value that has been checked, and announces it if it is new. */
export function writeAttribute(node: Node, name: string, value: unknown): void {
  const old = (node.attributes ??= new Map()).get(name) as unknown;
  if (old === value) return;
  node.attributes.set(name, value);
  for (const listener of watchers.attribute) listener(node, name, old);
  fireEvent(node, "AttributeChanged", pack(name));
  fireEvent(node, `@${name}`, pack());
}

export function getAttributes(node: Node): Map<string, unknown> {
  const copies = new Map<string, unknown>();
  node.attributes?.forEach((value, name) => copies.set(name, snapshot(value)));
  return copies;
}
