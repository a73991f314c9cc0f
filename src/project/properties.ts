import { closest } from "../support/suggest";
import { attempt, type Context, warn } from "./context";
import type { Field } from "./json";
import { findEnum, findProperty } from "./reflection";
import type { InstanceNode, Variant } from "./tree";
import { claimedType, explicitExample, isVariant } from "./variants";

const unchanged = (value: unknown): unknown => value;
const truncated = (value: unknown): unknown =>
  typeof value === "number" ? Math.trunc(value) : value;

/** The types that may be written without their name, and how each becomes its explicit form. */
const IMPLICIT: Record<string, (value: unknown) => unknown> = {
  Attributes: unchanged,
  Bool: unchanged,
  CFrame: (value) =>
    Array.isArray(value) && {
      position: value.slice(0, 3),
      orientation: [value.slice(3, 6), value.slice(6, 9), value.slice(9)],
    },
  Color3: unchanged,
  Content: (value) => (value === "" ? "None" : { Uri: value }),
  ContentId: unchanged,
  Float32: unchanged,
  Float64: unchanged,
  Font: unchanged,
  Int32: truncated,
  Int64: truncated,
  MaterialColors: unchanged,
  String: unchanged,
  Tags: unchanged,
  Vector2: unchanged,
  Vector3: unchanged,
};

/** The explicit form of a value that is written without its type. It may be ill formed. */
export function implicitVariant(type: string, value: unknown): Variant {
  return { [type]: IMPLICIT[type]?.(value) };
}

function resolveEnum(field: Field, enumName: string): Variant {
  const items = findEnum(enumName)?.items ?? {};
  const { value } = field;
  if (typeof value === "string" && Object.hasOwn(items, value)) return { Enum: items[value] };
  const names = Object.keys(items);
  const meant = typeof value === "string" ? closest(value, names) : undefined;
  const examples = (meant ? [meant] : names.slice(0, 5)).map((name) => `"${name}"`);
  throw field.expected(`a member of Enum.${enumName}, such as ${examples.join(", ")}`);
}

function resolveImplicit(field: Field, className: string): Variant {
  const property = findProperty(className, field.key);
  if (!property) {
    throw field.fault(
      `${className} has no property \`${field.key}\``,
      `Check its spelling. If it is new to Roblox, give its type: ${explicitExample("Bool")}`,
    );
  }
  if (property.enum) return resolveEnum(field, property.enum);
  if (property.type === "Ref") {
    throw field.fault(
      `\`${field.key}\` points at an instance, which a value cannot do`,
      `Give the target an id, and put that in an attribute named \`Rojo_Target_${field.key}\``,
    );
  }
  const variant = implicitVariant(property.type, field.value);
  if (property.type in IMPLICIT && isVariant(variant)) return variant;
  throw field.expected(
    `a value of type ${property.type}, such as ${explicitExample(property.type)}`,
  );
}

function resolveAttribute(field: Field): Variant {
  const { value } = field;
  if (typeof value === "boolean") return { Bool: value };
  if (typeof value === "number") return { Float64: value };
  if (typeof value === "string") return { String: value };
  if (isVariant(value)) return field.object();
  throw field.expected(
    `a value with its type, such as ${explicitExample(claimedType(value) ?? "Vector3")}`,
  );
}

function setProperty(context: Context, node: InstanceNode, field: Field): void {
  const { key, file, value } = field;
  if (key === "Name" || key === "Parent") {
    warn(
      context,
      field.fault(`\`${key}\` is ignored here`, "The instance's place in the tree sets it"),
    );
    return;
  }
  const variant = isVariant(value) ? field.object() : resolveImplicit(field, node.className);
  const text = variant.String;
  const facts = findProperty(node.className, key);
  if (key === "Source" && typeof text === "string") node.source = { file, read: () => text };
  else node.properties[facts?.aliasOf ?? key] = variant;
  if (facts?.unsaved) (node.unsaved ??= {})[key] = () => field.position();
}

/** Sets what a project, meta or model file gives. Its attributes replace any earlier ones. */
export function applyValues(
  context: Context,
  node: InstanceNode,
  properties: Field,
  attributes: Field,
): void {
  for (const field of properties.members()) {
    attempt(context, field.file, () => setProperty(context, node, field));
  }
  const resolved = attributes.members().flatMap((field) => {
    const variant = attempt(context, field.file, () => resolveAttribute(field));
    return variant ? [[field.key, variant] as const] : [];
  });
  if (resolved.length > 0)
    node.properties.Attributes = { Attributes: Object.fromEntries(resolved) };
}
