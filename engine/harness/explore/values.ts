// The arguments of remote calls: to data, back again, and into words.
import type { InstancePath, SentValue } from "../../../types/harness";
import { worldGlobals } from "../../kernel/builtins";
import { quote } from "../../side/gui/display/describe";
import { decodeBase64, encodeBase64 } from "../../values/base64";
import { pathOf, pathText } from "./paths";

export const NIL: SentValue = { type: "nil" };
export const NAN: SentValue = { type: "NaN" };

const DEEPEST = 8;
const MOST_SHOWN_ENTRIES = 6;

/** What each datatype's `new` takes. */
const PARTS: { [Name in keyof CheckableTypes]?: (value: CheckableTypes[Name]) => number[] } = {
  Vector3: ({ X, Y, Z }) => [X, Y, Z],
  Vector2: ({ X, Y }) => [X, Y],
  CFrame: (frame) => [...frame.GetComponents()],
  Color3: ({ R, G, B }) => [R, G, B],
  BrickColor: (colour) => [colour.Number],
  UDim: ({ Scale, Offset }) => [Scale, Offset],
  UDim2: ({ X, Y }) => [X.Scale, X.Offset, Y.Scale, Y.Offset],
};

export function toData(value: unknown, depth = 0): SentValue {
  if (typeIs(value, "boolean")) return value;
  if (typeIs(value, "number")) {
    if (value - value === 0) return value;
    return value !== value ? NAN : { type: value > 0 ? "infinity" : "-infinity" };
  }
  if (typeIs(value, "string")) {
    return utf8.len(value)[0] !== undefined
      ? value
      : { type: "bytes", base64: encodeBase64(value) };
  }
  if (typeIs(value, "buffer")) {
    return { type: "buffer", base64: encodeBase64(buffer.tostring(value)) };
  }
  if (typeIs(value, "EnumItem")) {
    return { type: "EnumItem", name: [tostring(value.EnumType), value.Name] };
  }
  if (typeIs(value, "Instance")) {
    const path = pathOf(value);
    return path ? { type: "Instance", path } : NIL;
  }
  if (typeIs(value, "table") && depth < DEEPEST) {
    const entries: [SentValue, SentValue][] = [];
    for (const [key, field] of pairs(value)) entries.push([toData(key), toData(field, depth + 1)]);
    return { type: "table", entries };
  }
  const name = typeOf(value);
  const parts = PARTS[name]?.(value as never);
  return parts ? { type: "datatype", name, parts: parts.map((part) => toData(part)) } : NIL;
}

export function fromData(data: SentValue, find: (path: InstancePath) => unknown): unknown {
  if (!typeIs(data, "table")) return data;
  switch (data.type) {
    case "nil":
      return undefined;
    case "NaN":
      return 0 / 0;
    case "infinity":
      return math.huge;
    case "-infinity":
      return -math.huge;
    case "bytes":
      return decodeBase64(data.base64);
    case "buffer":
      return buffer.fromstring(decodeBase64(data.base64));
    case "long":
      return "x".rep(data.length);
    case "Instance":
      return find(data.path);
    case "EnumItem":
      return (worldGlobals.Enum as Record<string, Record<string, unknown>>)[data.name[0]][
        data.name[1]
      ];
    case "table": {
      const made = new Map<unknown, unknown>();
      for (const [key, field] of data.entries) {
        made.set(fromData(key, find) ?? "nil", fromData(field, find));
      }
      return made;
    }
    case "datatype": {
      const create = (worldGlobals[data.name] as Record<string, Callback>).new;
      return create(...data.parts.map((part) => fromData(part, find) as number));
    }
  }
}

function bytesText(base64: string): string {
  const escape = (byte: string) => `\\${byte.byte()[0]}`;
  return quote(decodeBase64(base64).gsub("[^ -~]", escape)[0]);
}

function tableText(entries: [SentValue, SentValue][]): string {
  const fields = entries
    .filter((_, index) => index < MOST_SHOWN_ENTRIES)
    .map(([key, field], index) =>
      key === index + 1
        ? dataText(field)
        : `${typeIs(key, "string") ? key : `[${dataText(key)}]`} = ${dataText(field)}`,
    );
  if (entries.size() > fields.size()) fields.push("…");
  return fields.isEmpty() ? "{}" : `{ ${fields.join(", ")} }`;
}

export function dataText(data: SentValue): string {
  if (!typeIs(data, "table")) return typeIs(data, "string") ? quote(data) : tostring(data);
  switch (data.type) {
    case "bytes":
      return bytesText(data.base64);
    case "buffer":
      return `buffer ${bytesText(data.base64)}`;
    case "long":
      return `a string of ${data.length} bytes`;
    case "Instance":
      return pathText(data.path);
    case "EnumItem":
      return `Enum.${data.name[0]}.${data.name[1]}`;
    case "table":
      return tableText(data.entries);
    case "datatype":
      return `${data.name}(${data.parts.map(dataText).join(", ")})`;
    default:
      return data.type;
  }
}
