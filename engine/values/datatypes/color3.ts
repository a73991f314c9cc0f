import { fail } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import { checkNumber, checkString, vectorOrZero } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { listShortFloats } from "./numbers";
import { lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

interface Data {
  rgb: Vector3;
}

function toHSV({ rgb }: Data): LuaTuple<[number, number, number]> {
  const { X: r, Y: g, Z: b } = rgb;
  const value = math.max(r, g, b);
  const chroma = value - math.min(r, g, b);
  if (chroma === 0 || value === 0) return $tuple(0, 0, value);
  let sextant: number;
  // The reference gives pure red the hue 1, not 0.
  if (r === value) sextant = (g - b) / chroma + (g > b ? 0 : 6);
  else if (g === value) sextant = (b - r) / chroma + 2;
  else sextant = (r - g) / chroma + 4;
  return $tuple(toFloat32(sextant / 6), toFloat32(chroma / value), value);
}

function toByte(channel: number): number {
  return channel > 0 ? math.round(math.min(channel, 1) * 255) : 0;
}

const color3: Datatype<Color3, Data> = defineDatatype({
  name: "Color3",
  getters: { R: ({ rgb }) => rgb.X, G: ({ rgb }) => rgb.Y, B: ({ rgb }) => rgb.Z },
  methods: {
    Lerp: ({ rgb }, goal, alpha) =>
      color3.create({
        rgb: lerp(rgb, color3.check(goal, 2, "Lerp").rgb, checkNumber(alpha, 3, "Lerp")),
      }),
    ToHSV: toHSV,
    ToHex: ({ rgb }) => "%02x%02x%02x".format(toByte(rgb.X), toByte(rgb.Y), toByte(rgb.Z)),
  },
  aliases: { r: "R", g: "G", b: "B", lerp: "Lerp" },
  equals: (left, right) => left.rgb === right.rgb,
  describe: ({ rgb }) => listShortFloats(rgb.X, rgb.Y, rgb.Z),
});

function fromRGB(r: unknown, g: unknown, b: unknown): Color3 {
  return color3.create({ rgb: vectorOrZero(r, g, b).div(255) });
}

function fromHSV(h: unknown, s: unknown, v: unknown): Color3 {
  const hue = checkNumber(h, 1, "fromHSV");
  const saturation = checkNumber(s, 2, "fromHSV");
  const value = checkNumber(v, 3, "fromHSV");
  // A hue past 1 stays in the last sixth, and one below 0 is black.
  const sixth = math.min(math.floor(hue * 6), 5);
  const across = hue * 6 - sixth;
  const [low, falling, rising] = [1, across, 1 - across].map((by) => value * (1 - saturation * by));
  const cycle = [value, falling, low, low, rising, value];
  const channel = (shift: number) => (sixth >= 0 ? cycle[(sixth + shift) % 6] : 0);
  return color3.create({ rgb: vector.create(channel(0), channel(4), channel(2)) });
}

function fromHex(hex: unknown): Color3 {
  let [digits] = checkString(hex, 1, "fromHex").gsub("^#", "");
  if (digits.size() === 3) [digits] = digits.gsub(".", "%0%0");
  const [r, g, b] = digits.match("^(%x%x)(%x%x)(%x%x)$");
  if (r === undefined) fail("Unable to convert characters to hex value");
  return fromRGB(tonumber(r, 16), tonumber(g, 16), tonumber(b, 16));
}

export const library = table.freeze({
  new: (r: unknown, g: unknown, b: unknown): Color3 =>
    color3.create({ rgb: vectorOrZero(r, g, b) }),
  fromRGB,
  fromHSV,
  fromHex,
  toHSV: (color: unknown): LuaTuple<[number, number, number]> =>
    toHSV(color3.check(color, 1, "toHSV")),
});
