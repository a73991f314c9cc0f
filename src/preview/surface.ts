import type { Area } from "../../types/display-list";
import { outline } from "./geometry";
import type { Images } from "./images";
import { type Definitions, element } from "./markup";

/** What all the drawings of one picture share. */
export interface Sheet {
  definitions: Definitions;
  images: Images;
  /** Pixels of the picture for each of the viewport. */
  scale: number;
}

/** One drawing, as its layers see it. */
export interface Surface extends Sheet {
  area: Area;
  radii: number[];
  /** Holds all of it that can be seen. resvg aborts on a layer far outside, so none is written. */
  window: Area;
}

export function clipToArea({ definitions }: Sheet, area: Area): string {
  return definitions.url("clipPath", {}, element("rect", { ...area }));
}

export function clipToShape({ definitions, area, radii, window }: Surface): string {
  return definitions.url("clipPath", {}, element("path", { d: outline(area, radii, window) }));
}
