// Datatypes are reached through their globals, so that only those in use are loaded.
import { decodeBase64 } from "../base64";
import { fail } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import { toEnumItem } from "./enum";

/** A string for what JSON cannot carry: "inf", "-inf", "nan", and integers past 2^53. */
type Numeral = number | string;
type Numerals = Numeral[];

interface Frame {
  position: Numerals;
  orientation: Numerals[];
}

// `@rbxts/types` lacks these two constructors.
declare const SecurityCapabilities: new () => unknown;
declare const PhysicalProperties: new (...components: number[]) => unknown;

const NON_FINITE: Record<Numeral, number> = { inf: math.huge, "-inf": -math.huge, nan: 0 / 0 };

const read = (numeral: Numeral) => NON_FINITE[numeral] ?? tonumber(numeral)!;
const unchanged = (value: unknown) => value;
const vector2 = ([x, y]: Numerals) => new Vector2(read(x), read(y));
const vector3 = ([x, y, z]: Numerals) => new Vector3(read(x), read(y), read(z));
const vector3int16 = ([x, y, z]: number[]) => new Vector3int16(x, y, z);
const color3 = ([r, g, b]: Numerals) => new Color3(read(r), read(g), read(b));
const udim = ([scale, offset]: Numerals) => new UDim(read(scale), read(offset));

function item<Item extends EnumItem>(enumName: string, value: string | number): Item {
  return (toEnumItem(enumName, value) ?? fail(`${value} is no item of Enum.${enumName}`)) as Item;
}

function cframe({ position, orientation: rows }: Frame): CFrame {
  const column = (at: number) => vector3(rows.map((row) => row[at]));
  return CFrame.fromMatrix(vector3(position), column(0), column(1), column(2));
}

function physicalProperties(value: "Default" | Record<string, Numeral>): unknown {
  if (value === "Default") return undefined;
  return new PhysicalProperties(
    read(value.density),
    read(value.friction),
    read(value.elasticity),
    read(value.frictionWeight),
    read(value.elasticityWeight),
    read(value.acousticAbsorption ?? 1),
  );
}

const DECODERS: Record<string, ((value: never) => unknown) | undefined> = {
  Attributes: (variants: Map<string, object>) => {
    const values = new Map<string, unknown>();
    variants.forEach((variant, name) => values.set(name, decodeVariant(variant)));
    return values;
  },
  Axes: (names: string[]) => new Axes(...names.map((name) => item<Enum.Axis>("Axis", name))),
  BinaryString: decodeBase64,
  Bool: unchanged,
  BrickColor: (value: 1) => new BrickColor(value),
  CFrame: cframe,
  Color3: color3,
  Color3uint8: ([r, g, b]: number[]) => Color3.fromRGB(r, g, b),
  ColorSequence: ({ keypoints }: { keypoints: { time: Numeral; color: Numerals }[] }) =>
    new ColorSequence(
      keypoints.map(({ time, color }) => new ColorSequenceKeypoint(read(time), color3(color))),
    ),
  Content: (value: "None" | { Uri?: string }) =>
    Content.fromUri(value === "None" ? "" : (value.Uri ?? "")),
  ContentId: unchanged,
  EnumItem: (value: { type: string; value: number }) => item(value.type, value.value),
  Faces: (names: string[]) =>
    new Faces(...names.map((name) => item<Enum.NormalId>("NormalId", name))),
  Float32: (value: Numeral) => toFloat32(read(value)),
  Float64: read,
  Font: ({ family, weight, style }: { family: string; weight?: string; style?: string }) =>
    new Font(
      family,
      item<Enum.FontWeight>("FontWeight", weight ?? "Regular"),
      item<Enum.FontStyle>("FontStyle", style ?? "Normal"),
    ),
  Int32: read,
  Int64: read,
  MaterialColors: unchanged,
  NetAssetRef: decodeBase64,
  NumberRange: ([min, max]: Numerals) => new NumberRange(read(min), read(max)),
  NumberSequence: ({ keypoints }: { keypoints: Record<string, Numeral>[] }) =>
    new NumberSequence(
      keypoints.map(
        ({ time, value, envelope }) =>
          new NumberSequenceKeypoint(read(time), read(value), read(envelope ?? 0)),
      ),
    ),
  OptionalCFrame: cframe,
  PhysicalProperties: physicalProperties,
  Ray: ({ origin, direction }: Record<string, Numerals>) =>
    new Ray(vector3(origin), vector3(direction)),
  Rect: ([min, max]: Numerals[]) => new Rect(vector2(min), vector2(max)),
  Region3: ([min, max]: Numerals[]) => new Region3(vector3(min), vector3(max)),
  Region3int16: ([min, max]: number[][]) => new Region3int16(vector3int16(min), vector3int16(max)),
  // Files store a bit mask whose layout is not public.
  SecurityCapabilities: () => new SecurityCapabilities(),
  SharedString: decodeBase64,
  String: unchanged,
  UDim: udim,
  UDim2: ([x, y]: Numerals[]) => new UDim2(udim(x), udim(y)),
  UniqueId: unchanged,
  Vector2: vector2,
  Vector2int16: ([x, y]: number[]) => new Vector2int16(x, y),
  Vector3: vector3,
  Vector3int16: vector3int16,
};

/** The value that rbx-dom's explicit form, such as `{ Vector3 = { 1, 2, 3 } }`, stands for. */
export function decodeVariant(variant: object): unknown {
  const [kind, value] = next(variant as Record<string, unknown>);
  // `{ OptionalCFrame = nil }` is an empty table.
  if (kind === undefined) return undefined;
  const decode = DECODERS[kind] ?? fail(`Cannot decode a value of type ${kind}`);
  return decode(value as never);
}
