import type { Area, Join } from "../../types/display-list";
import { decimals } from "./markup";

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function grown({ x, y, width, height }: Area, by: number): Area {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function overlap(a: Area, b: Area): Area | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function centreOf({ x, y, width, height }: Area): [number, number] {
  return [x + width / 2, y + height / 2];
}

/** Moves each edge to the nearest pixel, so that neighbours meet without a seam. */
export function snapped(area: Area, scale: number): Area {
  const snap = (value: number): number => Math.round(value * scale) / scale;
  const [x, y] = [snap(area.x), snap(area.y)];
  return { x, y, width: snap(area.x + area.width) - x, height: snap(area.y + area.height) - y };
}

/** The upright bounds of an area that is turned about a point. */
export function turnedBounds(
  area: Area,
  degrees: number,
  [pivotX, pivotY]: [number, number],
): Area {
  if (degrees === 0) return area;
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [centreX, centreY] = centreOf(area);
  const [dx, dy] = [centreX - pivotX, centreY - pivotY];
  const width = Math.abs(area.width * cos) + Math.abs(area.height * sin);
  const height = Math.abs(area.width * sin) + Math.abs(area.height * cos);
  const x = pivotX + dx * cos - dy * sin - width / 2;
  return { x, y: pivotY + dx * sin + dy * cos - height / 2, width, height };
}

/** The path of a rounded area's edge, moved outwards by `offset`, and cut off well outside `window`. */
export function outline(
  area: Area,
  radii: number[],
  window: Area,
  offset = 0,
  join: Join = "miter",
): string {
  const whole = grown(area, offset);
  const sizes = [0, 1, 2, 3].map((corner) => {
    const radius = radii[corner] ?? 0;
    const wanted = radius > 0 || join !== "miter" ? radius + offset : 0;
    return clamp(wanted, 0, Math.min(whole.width, whole.height) / 2);
  });
  const shown = overlap(whole, grown(window, 2 * Math.max(0, ...sizes) + 1));
  if (!shown) return "";
  const { x: left, y: top } = shown;
  const [right, bottom] = [left + shown.width, top + shown.height];
  const turn = (corner: number, x: number, y: number): string => {
    const size = sizes[corner] ?? 0;
    if (size === 0) return "";
    const isCut = join === "bevel" && !radii[corner];
    return isCut ? `L${decimals(x, y)}` : `A${decimals(size, size, 0, 0, 1, x, y)}`;
  };
  const [a = 0, b = 0, c = 0, d = 0] = sizes;
  return [
    `M${decimals(left, top + a)}${turn(0, left + a, top)}`,
    `H${decimals(right - b)}${turn(1, right, top + b)}`,
    `V${decimals(bottom - c)}${turn(2, right - c, bottom)}`,
    `H${decimals(left + d)}${turn(3, left, bottom - d)}Z`,
  ].join("");
}
