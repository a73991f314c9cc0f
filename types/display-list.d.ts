// What `engine/side/gui/display/display-list.ts` tells `src/preview` to draw. Every number is finite, and all
// coordinates are those of `AbsolutePosition`, before the drawing's own rotation.

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Red, green and blue, from 0 to 1. */
export type Rgb = [number, number, number];

export interface Gradient {
  isRadial: boolean;
  rotation: number;
  /** In widths and heights of the drawing. */
  offset: [number, number];
  scale: number;
  spread: "pad" | "repeat" | "reflect";
  stops: Array<{ time: number; color: Rgb; opacity: number }>;
}

/** A gradient multiplies the colour and the opacity. */
export interface Paint {
  color: Rgb;
  opacity: number;
  gradient?: Gradient;
}

export type Join = "round" | "bevel" | "miter";

export interface Shadow {
  kind: "shadow";
  paint: Paint;
  area: Area;
  blur: number;
}

export interface Fill {
  kind: "fill";
  paint: Paint;
}

/** A band around the edge. `inner` and `outer` are distances outwards from it. */
export interface Border {
  kind: "border";
  paint: Paint;
  inner: number;
  outer: number;
  join: Join;
}

export interface ImageLayer {
  kind: "image";
  paint: Paint;
  /** Empty for what can only have a placeholder, such as a video. */
  asset: string;
  scaleType: string;
  isPixelated: boolean;
  /** In the image's pixels. Without a size, it stands for the whole image. */
  source: Area;
  sliceCenter: Area;
  sliceScale: number;
  tile: [number, number];
}

export interface TextStroke {
  paint: Paint;
  thickness: number;
  join: Join;
}

export interface TextRun {
  kind: "text";
  paint: Paint;
  text: string;
  x: number;
  baseline: number;
  width: number;
  size: number;
  font: string;
  weight: number;
  italic: boolean;
  strokes: TextStroke[];
  underline?: boolean;
  strike?: boolean;
  mark?: Paint;
}

/** A CanvasGroup: its drawings are flattened, then cut to its shape and multiplied by its paint. */
export interface Group {
  kind: "group";
  paint: Paint;
  drawings: Drawing[];
}

export type Layer = Shadow | Fill | Border | ImageLayer | TextRun | Group;

export interface Drawing {
  area: Area;
  /** Degrees clockwise, about the centre. */
  rotation: number;
  /** Clockwise from the top left corner. */
  radii: number[];
  clip?: Area;
  /** Back to front. */
  layers: Layer[];
}

export interface DisplayList {
  /** What the picture shows. */
  view: Area;
  /** Back to front. */
  drawings: Drawing[];
}
