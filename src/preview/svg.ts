import type { Area, DisplayList, Drawing, Group, Layer, Shadow } from "../../types/display-list";
import { drawImage } from "./draw-image";
import { drawText } from "./draw-text";
import { centreOf, grown, outline, overlap, snapped, turnedBounds } from "./geometry";
import { decimals, Definitions, element, group } from "./markup";
import type { Images } from "./images";
import { filterUrl, multiplied, painted } from "./paint";
import { pictureSize } from "./settings";
import { clipToArea, clipToShape, type Sheet, type Surface } from "./surface";

/** Blurring costs time and memory by the area that it reaches. */
const LARGEST_BLUR = 200;

export interface Appearance {
  scale: number;
  /** A CSS colour. */
  background: string;
  images: Images;
}

function turn(degrees: number, area: Area): string | undefined {
  return degrees === 0 ? undefined : `rotate(${decimals(degrees, ...centreOf(area))})`;
}

function drawShadow(surface: Surface, shadow: Shadow): string {
  const blur = Math.min(shadow.blur, LARGEST_BLUR);
  const reach = 1.5 * blur;
  const window = grown(surface.window, reach);
  const region = overlap(grown(shadow.area, reach), window);
  const d = outline(shadow.area, surface.radii, window);
  if (!region || !d || !overlap(region, surface.window)) return "";
  const blurring = element("feGaussianBlur", { stdDeviation: blur / 2 });
  const filter = blur > 0 ? filterUrl(surface, region, blurring) : undefined;
  return element("path", { d, filter, ...painted(surface, shadow.paint) });
}

function drawGroup(surface: Surface, layer: Group, rotation: number, seen: Area): string {
  const { area } = surface;
  const region = overlap(area, surface.window);
  const inside = overlap(turnedBounds(area, rotation, centreOf(area)), seen);
  if (!region || !inside) return "";
  // Its drawings have their own rotations, which include the group's.
  const content = group(
    { transform: turn(-rotation, area) },
    drawAll(surface, layer.drawings, inside),
  );
  if (!content) return "";
  const flattened = multiplied(surface, layer.paint, region, content);
  return group({ "clip-path": clipToShape(surface) }, flattened);
}

function drawLayer(surface: Surface, layer: Exclude<Layer, Group>): string {
  const { area, radii, window } = surface;
  if (layer.kind === "text") return drawText(surface, layer);
  if (layer.kind === "image") return drawImage(surface, layer);
  if (layer.kind === "shadow") return drawShadow(surface, layer);
  const edges = layer.kind === "border" ? [layer.outer, layer.inner] : [0];
  const join = layer.kind === "border" ? layer.join : "miter";
  if (!overlap(grown(area, Math.max(...edges)), window)) return "";
  const d = edges.map((offset) => outline(area, radii, window, offset, join)).join("");
  return element("path", { d, ...painted(surface, layer.paint), "fill-rule": "evenodd" });
}

function drawAll(sheet: Sheet, drawings: Drawing[], view: Area): string {
  // Neighbours with one clip share a group, since each costs the renderer a bitmap.
  const batches: { clip: string | undefined; content: string }[] = [];
  for (const drawing of drawings) {
    const seen = drawing.clip ? overlap(snapped(drawing.clip, sheet.scale), view) : view;
    if (!seen) continue;
    const rotation = drawing.rotation % 360;
    const area = rotation === 0 ? snapped(drawing.area, sheet.scale) : drawing.area;
    const window = turnedBounds(seen, -rotation, centreOf(area));
    const surface: Surface = { ...sheet, area, radii: drawing.radii, window };
    const layers = drawing.layers.map((layer) =>
      layer.kind === "group"
        ? drawGroup(surface, layer, rotation, seen)
        : drawLayer(surface, layer),
    );
    const content = group({ transform: turn(rotation, area) }, layers.join(""));
    if (!content) continue;
    const clip = drawing.clip && clipToArea(sheet, seen);
    const last = batches.at(-1);
    if (last && last.clip === clip) last.content += `\n${content}`;
    else batches.push({ clip, content });
  }
  return batches.map(({ clip, content }) => group({ "clip-path": clip }, content)).join("\n");
}

/** A document that needs no other file, and no font. */
export function toSvg({ view, drawings }: DisplayList, appearance: Appearance): string {
  const { scale, images, background } = appearance;
  const size = pictureSize(view, scale);
  const shown = { ...snapped(view, scale), width: size.width / scale, height: size.height / scale };
  const definitions = new Definitions();
  const content = drawAll({ definitions, images, scale }, drawings, shown);
  const backdrop =
    background === "transparent" ? "" : element("rect", { ...shown, fill: background });
  const viewBox = decimals(shown.x, shown.y, shown.width, shown.height);
  const body = ["", definitions.toString(), backdrop, content, ""].join("\n");
  return `${element("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox }, body)}\n`;
}
