// The open fonts that stand in for Roblox's. Each face's metrics load when text first uses it.
import type { FaceMetrics, FamilyMetrics, FontName } from "../../../types/fonts";
import { fetchData } from "../../host";

export interface Face extends FaceMetrics {
  font: FontName;
  weight: number;
  italic: boolean;
}

export interface Family extends FamilyMetrics {
  font: FontName;
  /** The height of a line for each unit of `TextSize`. */
  magnification: number;
}

export const FONT_NAMES: FontName[] = ["sans", "grotesque", "mono"];

const LEGACY_MAGNIFICATION = 1.5;

const families = new Map<string, Family>();
const faces = new Map<string, Face>();

function standInFor(name: string): FontName {
  const has = (word: string) => name.find(word, 1, true)[0] !== undefined;
  if (has("mono") || has("inconsolata") || has("pressstart")) return "mono";
  return has("sourcesans") ? "sans" : "grotesque";
}

/** `asset` is the `Family` of a Font. */
export function familyOf(asset: string): Family {
  let family = families.get(asset);
  if (!family) {
    const name = asset.lower();
    const font = standInFor(name);
    const magnification = name.find("legacy")[0] === undefined ? 1 : LEGACY_MAGNIFICATION;
    family = { ...fetchData(`font/${font}`), font, magnification };
    families.set(asset, family);
  }
  return family;
}

export function faceOf(font: FontName, wanted: number, italic: boolean): Face {
  const step = wanted < 500 ? 0 : wanted < 700 ? 1 : 2;
  const key = `${font} ${step} ${italic}`;
  let face = faces.get(key);
  if (!face) {
    const weight = fetchData(`font/${font}`).weights[step];
    const metrics = fetchData(`font/${font}/${weight}/${italic ? "italic" : "normal"}`);
    faces.set(key, (face = { ...metrics, font, weight, italic }));
  }
  return face;
}

let capitals: Record<string, string> | undefined;

export function inCapitals(text: string): string {
  capitals ??= fetchData("font/capitals");
  return text.gsub(utf8.charpattern, capitals)[0];
}
