import type { Area, ImageLayer } from "../../types/display-list";
import { centreOf, clamp, outline, overlap, snapped } from "./geometry";
import { decimals, element, group } from "./markup";
import { multiplied, painted } from "./paint";
import { clipToArea, clipToShape, type Surface } from "./surface";

/** The renderer keeps a tile as a bitmap of its own. */
const LARGEST_TILE = 4096;

/** A part of an image, and where it goes. A source's size is negative where it is mirrored. */
type Piece = [source: Area, target: Area];

/** Faint, since games also use images as shadows and backdrops behind what matters. */
function placeholder(surface: Surface, { paint, scaleType }: ImageLayer): string {
  const { area, radii, window } = surface;
  const faded = (share: number): typeof paint => ({ ...paint, opacity: paint.opacity * share });
  const d = outline(area, radii, window);
  const wash = element("path", { d, ...painted(surface, faded(0.15)) });
  const half = Math.min(area.width * 0.3, area.height * 0.3, 16);
  const [x, y] = centreOf(area);
  const icon = { x: x - half, y: y - half, width: 2 * half, height: 2 * half };
  if (scaleType === "Slice" || scaleType === "Tile" || !overlap(icon, window)) return wash;
  const hills = [-1, 0.6, -0.3, -0.2, 0.2, 0.4, 0.55, 0.1, 1, 0.6].map(
    (step, index) => (index % 2 === 0 ? x : y) + step * half,
  );
  const line = { fill: "none", "stroke-width": Math.max(1, half / 8), "stroke-linejoin": "round" };
  const frame = outline(icon, Array<number>(4).fill(half / 4), window);
  const stroke = painted(surface, faded(0.7), "stroke");
  return wash + element("path", { d: `${frame}M${decimals(...hills)}`, ...line, ...stroke });
}

function fitted(source: Area, area: Area, choose: (a: number, b: number) => number): Piece {
  const [across, down] = [Math.abs(source.width), Math.abs(source.height)];
  const ratio = choose(area.width / across, area.height / down);
  const [width, height] = [across * ratio, down * ratio];
  const [x, y] = centreOf(area);
  return [source, { x: x - width / 2, y: y - height / 2, width, height }];
}

function sliced(source: Area, area: Area, { sliceCenter, sliceScale }: ImageLayer): Piece[] {
  const margins = (start: number, size: number, whole: number): [number, number] => {
    const before = clamp(start, 0, whole);
    return [before, clamp(whole - start - size, 0, whole - before)];
  };
  const [left, right] = margins(sliceCenter.x, sliceCenter.width, source.width);
  const [top, bottom] = margins(sliceCenter.y, sliceCenter.height, source.height);
  // Corners that would overlap shrink together.
  const scale = Math.min(sliceScale, area.width / (left + right), area.height / (top + bottom));
  const band = (index: number, start: number, size: number, before: number, after: number) =>
    [
      { start, size: before },
      { start: start + before, size: size - before - after },
      { start: start + size - after, size: after },
    ][index] ?? { start, size };
  const cell = (whole: Area, index: number, factor: number, least: number): Area => {
    const column = band(index % 3, whole.x, whole.width, left * factor, right * factor);
    const row = band(Math.floor(index / 3), whole.y, whole.height, top * factor, bottom * factor);
    const [width, height] = [Math.max(column.size, least), Math.max(row.size, least)];
    return { x: column.start, y: row.start, width, height };
  };
  // A centre of no size stretches the pixels on its line.
  return Array.from({ length: 9 }, (_, at) => [cell(source, at, 1, 0.5), cell(area, at, scale, 0)]);
}

function piecesOf(image: ImageLayer, source: Area, area: Area): Piece[] {
  if (image.scaleType === "Fit") return [fitted(source, area, Math.min)];
  if (image.scaleType === "Crop") return [fitted(source, area, Math.max)];
  const canSlice = image.scaleType === "Slice" && source.width > 0 && source.height > 0;
  return canSlice ? sliced(source, area, image) : [[source, area]];
}

function placed(href: string, [source, target]: Piece): string {
  const [across, down] = [target.width / source.width, target.height / source.height];
  const x = target.x - source.x * across;
  const y = target.y - source.y * down;
  return element("use", { href, transform: `matrix(${decimals(across, 0, 0, down, x, y)})` });
}

export function drawImage(surface: Surface, image: ImageLayer): string {
  const { area, definitions } = surface;
  const region = overlap(area, surface.window);
  if (!region) return "";
  const bitmap = surface.images.find(image.asset);
  if (!bitmap) return placeholder(surface, image);

  const { width, height } = bitmap;
  const href = definitions.add("image", {
    ...{ width, height, href: bitmap.dataUrl },
    "image-rendering": image.isPixelated ? "optimizeSpeed" : undefined,
  });
  const hasSource = image.source.width !== 0 && image.source.height !== 0;
  const source = hasSource ? image.source : { x: 0, y: 0, width, height };

  let content = "";
  if (image.scaleType === "Tile") {
    const [across = 1, down = 1] = image.tile.map((size) => clamp(size, 1, LARGEST_TILE));
    const tile = { x: 0, y: 0, width: across, height: down };
    const grid = { ...tile, x: area.x, y: area.y, patternUnits: "userSpaceOnUse" };
    const fill = definitions.url("pattern", grid, placed(href, [source, tile]));
    content = element("rect", { ...region, fill });
  } else {
    for (const [part, exact] of piecesOf(image, source, area)) {
      const target = snapped(exact, surface.scale);
      const shown = overlap(target, region);
      if (!shown) continue;
      content += group({ "clip-path": clipToArea(surface, shown) }, placed(href, [part, target]));
    }
  }
  const isRounded = surface.radii.some((radius) => radius > 0);
  return group(
    { "clip-path": isRounded ? clipToShape(surface) : undefined },
    content && multiplied(surface, image.paint, region, content),
  );
}
