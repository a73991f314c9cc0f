import { packer } from "../../host";
import { fail } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import { checkNumber, checkString, checkType, vectorOrZero } from "./arguments";
import { definePacked } from "./define";
import { listShortFloats } from "./numbers";
import { lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const metatable = {};
const [create, read] = packer<Color3, Vector3>(metatable, "vector", 1, "R", "G", "B");

function rgbOf(color: Color3): Vector3 {
  return read(color)[0];
}

function toHSV(color: Color3): LuaTuple<[number, number, number]> {
  const { X: r, Y: g, Z: b } = rgbOf(color);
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

definePacked<Color3>(metatable, {
  name: "Color3",
  getters: {
    R: (color) => rgbOf(color).X,
    G: (color) => rgbOf(color).Y,
    B: (color) => rgbOf(color).Z,
  },
  methods: {
    Lerp: (color, goal, alpha) => {
      const to = rgbOf(checkType("Color3", goal, 2, "Lerp"));
      return create(lerp(rgbOf(color), to, checkNumber(alpha, 3, "Lerp")));
    },
    ToHSV: toHSV,
    ToHex: ({ R, G, B }) => "%02x%02x%02x".format(toByte(R), toByte(G), toByte(B)),
  },
  aliases: { r: "R", g: "G", b: "B", lerp: "Lerp" },
  equals: (left, right) => rgbOf(left) === rgbOf(right),
  describe: ({ R, G, B }) => listShortFloats(R, G, B),
});

function fromRGB(r: unknown, g: unknown, b: unknown): Color3 {
  return create(vectorOrZero(r, g, b).div(255));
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
  return create(vector.create(channel(0), channel(4), channel(2)));
}

function fromHex(hex: unknown): Color3 {
  let [digits] = checkString(hex, 1, "fromHex").gsub("^#", "");
  if (digits.size() === 3) [digits] = digits.gsub(".", "%0%0");
  const [r, g, b] = digits.match("^(%x%x)(%x%x)(%x%x)$");
  if (r === undefined) fail("Unable to convert characters to hex value");
  return fromRGB(tonumber(r, 16), tonumber(g, 16), tonumber(b, 16));
}

export const library = table.freeze({
  new: (r: unknown, g: unknown, b: unknown): Color3 => create(vectorOrZero(r, g, b)),
  fromRGB,
  fromHSV,
  fromHex,
  toHSV: (color: unknown): LuaTuple<[number, number, number]> =>
    toHSV(checkType("Color3", color, 1, "toHSV")),
});
