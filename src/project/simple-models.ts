// Reads XML models of scripts and plain values, for machines that lack the native converter.
import type { XmlElement } from "@rgrove/parse-xml";
import { loadParser } from "./lazy";
import type { Row } from "./model-rows";
import { findProperty } from "./reflection";
import type { Variant } from "./tree";

type Reader = (text: string) => unknown;

const INTEGER = /^[-+]?\d+$/;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const NON_FINITE = new Map([
  ["INF", "inf"],
  ["-INF", "-inf"],
  ["NAN", "nan"],
]);

/** The converter turns these into newer properties, of kinds that are not simple. */
const MIGRATED = new Set(["IgnoreGuiInset", "MeshId", "BaseTextureId", "OverlayTextureId"]);

function integer(least: bigint, limit: bigint): Reader {
  return (text) => {
    if (!INTEGER.test(text)) return undefined;
    const value = BigInt(text);
    if (value < least || value >= limit) return undefined;
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  };
}

function float(round: (value: number) => number): Reader {
  return (text) => {
    const value = DECIMAL.test(text) ? round(Number(text)) : NaN;
    return Number.isFinite(value) ? value : NON_FINITE.get(text);
  };
}

const asWritten: Reader = (text) => text;

/** By XML tag, then by the property's type. The first type is that of an unknown property. */
const READERS = new Map<string, Record<string, Reader>>([
  ["string", { String: asWritten }],
  ["ProtectedString", { String: asWritten }],
  ["bool", { Bool: (text) => (text === "true" ? true : text === "false" ? false : undefined) }],
  ["int", { Int32: integer(-(2n ** 31n), 2n ** 31n) }],
  ["int64", { Int64: integer(-(2n ** 63n), 2n ** 63n) }],
  ["float", { Float32: float(Math.fround) }],
  ["double", { Float64: float(Number) }],
  ["SecurityCapabilities", { SecurityCapabilities: integer(0n, 2n ** 64n) }],
  [
    "BinaryString",
    {
      BinaryString: (text) => (text === "" ? "" : undefined),
      Tags: (text) => (text === "" ? [] : undefined),
      Attributes: (text) => (text === "" ? {} : undefined),
    },
  ],
]);

function elementsOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child): child is XmlElement => child.type === "element");
}

/** As in the converter, blank text counts only inside CDATA, or after some that is not blank. */
function textOf({ children }: XmlElement): string {
  const parts = children.filter((child) => "text" in child);
  const isBlank = (text = "") => !/[^ \t\r\n]/.test(text);
  return parts
    .filter(
      ({ type, text }, at) => type === "cdata" || !isBlank(text) || !isBlank(parts[at - 1]?.text),
    )
    .map(({ text }) => text)
    .join("");
}

function valueOf(element: XmlElement, name: string, declared?: string): Variant | undefined {
  const [inner] = elementsOf(element);
  // Studio saves these two with every script.
  if (name === "LinkedSource" && declared === "ContentId") {
    return inner?.name === "null" ? { ContentId: "" } : undefined;
  }
  const isRunContext = name === "RunContext" && element.name === "token";
  const readers = isRunContext ? { Enum: integer(0n, 2n ** 32n) } : READERS.get(element.name);
  if (!readers || inner || MIGRATED.has(name)) return undefined;
  const type = declared ?? (Object.keys(readers)[0] as string);
  const value = readers[type]?.(textOf(element));
  return value === undefined ? undefined : { [type]: value };
}

function rowOf(item: XmlElement, parent: number | null): Row | undefined {
  const className = item.attributes.class;
  if (className === undefined) return undefined;
  const properties = new Map<string, Variant>();
  for (const part of elementsOf(item).filter(({ name }) => name !== "Item")) {
    if (part.name !== "Properties") return undefined;
    for (const element of elementsOf(part)) {
      const written = element.attributes.name;
      if (written === undefined) return undefined;
      const facts = findProperty(className, written);
      // An alias that is only ever read, such as `className`, is never saved.
      const name = facts?.access === "read" ? written : (facts?.aliasOf ?? written);
      const value = valueOf(element, name, findProperty(className, name)?.type);
      if (!value) return undefined;
      properties.set(name, value);
    }
  }
  const name = properties.has("Name") ? properties.get("Name")?.String : className;
  if (typeof name !== "string") return undefined;
  properties.delete("Name");
  return { name, className, parent, properties: Object.fromEntries(properties), references: {} };
}

/** The rows that the converter would give, or nothing if it takes the converter. Throws on bad XML. */
export function readSimpleModel(xml: string): Row[] | undefined {
  const { root } = loadParser("@rgrove/parse-xml").parseXml(xml, { preserveCdata: true });
  if (root?.name !== "roblox" || root.attributes.version !== "4") return undefined;
  const itemsIn = (element: XmlElement, parent: number | null) =>
    elementsOf(element)
      .filter(({ name }) => name === "Item")
      .map((item) => ({ item, parent }));
  const queue = itemsIn(root, null);
  const rows: Row[] = [];
  for (const [index, { item, parent }] of queue.entries()) {
    const row = rowOf(item, parent);
    if (!row) return undefined;
    rows.push(row);
    for (const child of itemsIn(item, index)) queue.push(child);
  }
  return rows;
}
