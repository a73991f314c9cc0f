import { fail } from "../../kernel/errors";
import { snapshot } from "../../values/font-copy";
import { pack } from "../../kernel/varargs";
import { watchers } from "./changes";
import { fireEvent } from "./events";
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
]);

function checkName(name: string): void {
  if (name.size() > LONGEST_NAME) fail(`Attribute name exceeds ${LONGEST_NAME} characters`);
  if (name.find("^[%w_./-]+$")[0] === undefined) {
    fail(`Attribute name "${name}" may only hold letters, digits and _ . - /`);
  }
  if (name.sub(1, 3) === "RBX") fail(`Attribute name "${name}" may not start with RBX`);
}

export function setAttribute(node: Node, name: string, value: unknown): void {
  checkName(name);
  if (!SUPPORTED_TYPES.has(typeOf(value))) {
    const isList = typeIs(value, "table") && !typeIs(next(value)[0], "string");
    const kind = typeIs(value, "table") ? (isList ? "Array" : "Dictionary") : typeOf(value);
    fail(`${kind} is not a supported attribute type`);
  }
  writeAttribute(node, name, snapshot(value));
}

/** Stores a value that has been checked, and announces it if it is new. */
export function writeAttribute(node: Node, name: string, value: unknown): void {
  const old = (node.attributes ??= new Map()).get(name) as unknown;
  if (old === value) return;
  node.attributes.set(name, value);
  for (const listener of watchers.attribute) listener(node, name, old);
  fireEvent(node, `@${name}`, pack());
  fireEvent(node, "AttributeChanged", pack(name));
}

export function getAttributes(node: Node): Map<string, unknown> {
  const copies = new Map<string, unknown>();
  node.attributes?.forEach((value, name) => copies.set(name, snapshot(value)));
  return copies;
}
