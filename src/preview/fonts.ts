// The fonts that text is measured and drawn with. The build copies them to `dist/fonts`.
import { join } from "node:path";
import type { FamilyMetrics, FontName } from "../../types/fonts";
import { packageRoot } from "../support/paths";

export const fontFolder = join(packageRoot, "dist", "fonts");

/** The `font-family` of each `font` that a run of text can name. */
export const FONT_FAMILIES: Record<FontName, string> = {
  sans: "Source Sans 3",
  grotesque: "Arimo",
  mono: "Roboto Mono",
};

export const FONT_WEIGHTS: Record<FontName, FamilyMetrics["weights"]> = {
  sans: [400, 600, 700],
  grotesque: [400, 500, 700],
  mono: [400, 500, 700],
};

export interface FontFile {
  font: FontName;
  family: string;
  weight: number;
  italic: boolean;
  path: string;
}

export const FONT_FILES: FontFile[] = (Object.keys(FONT_FAMILIES) as FontName[]).flatMap((font) =>
  FONT_WEIGHTS[font].flatMap((weight) =>
    [false, true].map((italic) => {
      const family = FONT_FAMILIES[font];
      const name = `${family.replaceAll(" ", "")}-${weight}${italic ? "-italic" : ""}.ttf`;
      return { font, family, weight, italic, path: join(fontFolder, name) };
    }),
  ),
);
