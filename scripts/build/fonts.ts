// Copies the fonts for pictures, and extracts the metrics that the engine measures text with.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Font } from "fontkit";
import { FONT_FILES, FONT_WEIGHTS, type FontFile, fontFolder } from "../../src/preview/fonts";
import { packageRoot } from "../../src/support/paths";
import type { FaceMetrics, FamilyMetrics } from "../../types/fonts";
import { whenChanged } from "./freshness";

const metricsFile = join(packageRoot, "build", "font-metrics.json");

const WEIGHT_NAMES: Record<number, string> = {
  400: "Regular",
  500: "Medium",
  600: "SemiBold",
  700: "Bold",
};

/** Roblox has the earlier release, Source Sans Pro: the same letters on a tighter line. */
const SOURCE_SANS_PRO_LINE = { ascent: 0.984, descent: 0.273 };

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

function packageOf({ family }: FontFile): string {
  const name = family.toLowerCase().replaceAll(" ", "-");
  return join(packageRoot, "node_modules", "@expo-google-fonts", name);
}

function sourceOf(file: FontFile): string {
  const face = `${file.weight}${WEIGHT_NAMES[file.weight]}${file.italic ? "_Italic" : ""}`;
  return join(packageOf(file), face, `${file.family.replaceAll(" ", "")}_${face}.ttf`);
}

function kerningOf(font: Font): FaceMetrics["kerning"] {
  const kerning: FaceMetrics["kerning"] = {};
  if (!font.availableFeatures.includes("kern")) return kerning;
  for (const left of ASCII) {
    // One line for all of a character's pairs: setting up a layout costs more than running it.
    const line = ASCII.map((right) => left + right).join("");
    const { glyphs, positions } = font.layout(line, { liga: false, ccmp: false }, "latn");
    for (const [index, right] of ASCII.entries()) {
      const change = (positions[index * 2]?.xAdvance ?? 0) - (glyphs[index * 2]?.advanceWidth ?? 0);
      if (change !== 0) kerning[left + right] = change;
    }
  }
  return kerning;
}

function faceMetrics(font: Font): FaceMetrics {
  const advances = font.characterSet
    .filter((code) => code >= 32 && font.hasGlyphForCodePoint(code))
    .map((code) => [String.fromCodePoint(code), font.glyphForCodePoint(code).advanceWidth]);
  return {
    unitsPerEm: font.unitsPerEm,
    missing: font.getGlyph(0).advanceWidth,
    advances: Object.fromEntries(advances) as FaceMetrics["advances"],
    kerning: kerningOf(font),
  };
}

function familyMetrics({ ascent, descent, unitsPerEm }: Font, file: FontFile): FamilyMetrics {
  const line = { ascent: ascent / unitsPerEm, descent: -descent / unitsPerEm };
  const weights = FONT_WEIGHTS[file.font];
  return { ...(file.font === "sans" ? SOURCE_SANS_PRO_LINE : line), weights };
}

/** Luau's `string.upper` knows only ASCII. */
function capitals(): Record<string, string> {
  const letters = Array.from({ length: 0x2000 }, (_, code) => String.fromCharCode(code));
  const pairs = letters.map((letter) => [letter, letter.toUpperCase()] as const);
  return Object.fromEntries(pairs.filter(([small, big]) => small !== big && big.length === 1));
}

async function extractFonts(): Promise<void> {
  const { create } = await import("fontkit");
  const chunks: Record<string, unknown> = { "font/capitals": capitals() };
  rmSync(fontFolder, { recursive: true, force: true });
  mkdirSync(fontFolder, { recursive: true });
  for (const file of FONT_FILES) {
    const licence = `${file.family.replaceAll(" ", "")}-LICENSE.txt`;
    copyFileSync(join(packageOf(file), "LICENSE_FONT"), join(fontFolder, licence));
    copyFileSync(sourceOf(file), file.path);
    const font = create(readFileSync(file.path)) as Font;
    const style = file.italic ? "italic" : "normal";
    chunks[`font/${file.font}`] ??= familyMetrics(font, file);
    chunks[`font/${file.font}/${file.weight}/${style}`] = faceMetrics(font);
  }
  mkdirSync(dirname(metricsFile), { recursive: true });
  writeFileSync(metricsFile, JSON.stringify(chunks));
}

export const FONT_INPUTS = ["scripts/build/fonts.ts", "src/preview/fonts.ts", "package-lock.json"];

/** Makes `dist/fonts`, and returns the metrics by the key of their chunk. */
export async function buildFonts(): Promise<Record<string, unknown>> {
  await whenChanged({ name: "fonts", inputs: FONT_INPUTS, output: fontFolder }, extractFonts);
  return JSON.parse(readFileSync(metricsFile, "utf8")) as Record<string, unknown>;
}
