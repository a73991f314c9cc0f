/** The families that stand in for Roblox's. */
export type FontName = "sans" | "grotesque" | "mono";

/** The chunk `font/NAME`. Heights are in ems. */
export interface FamilyMetrics {
  ascent: number;
  descent: number;
  /** The weights that have a face: regular, a middle one and bold. */
  weights: [number, number, number];
}

/** The chunk `font/NAME/WEIGHT/STYLE`. Widths are in font units. */
export interface FaceMetrics {
  unitsPerEm: number;
  /** The width of the box that is drawn for a character that the face lacks. */
  missing: number;
  /** By character. */
  advances: Record<string, number | undefined>;
  /** By pair of ASCII characters. */
  kerning: Record<string, number | undefined>;
}
