import type { Area, Gradient, Paint, Rgb } from "../../types/display-list";
import { centreOf, clamp } from "./geometry";
import { decimals, element, group } from "./markup";
import type { Surface } from "./surface";

const WHITE: Rgb = [1, 1, 1];

function hex(color: Rgb, tint = WHITE): string {
  const byte = (part: number, index: number): string =>
    Math.round(clamp(part * (tint[index] ?? 1), 0, 1) * 255)
      .toString(16)
      .padStart(2, "0");
  return `#${color.map(byte).join("")}`;
}

function gradientUrl({ definitions, area }: Surface, gradient: Gradient, tint: Rgb): string {
  const stops = gradient.stops.map(({ time, color, opacity }) =>
    element("stop", { offset: time, "stop-color": hex(color, tint), "stop-opacity": opacity }),
  );
  const [centreX, centreY] = centreOf(area);
  const x = centreX + gradient.offset[0] * area.width;
  const y = centreY + gradient.offset[1] * area.height;
  const common = { gradientUnits: "userSpaceOnUse", spreadMethod: gradient.spread };
  if (gradient.isRadial) {
    const r = ((area.width + area.height) / 4) * gradient.scale;
    return definitions.url("radialGradient", { ...common, cx: x, cy: y, r }, stops.join(""));
  }
  // Its ends lie where a line through the centre, at its angle, meets the edges.
  const angle = (gradient.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const length = Math.min(Math.abs(area.width / cos), Math.abs(area.height / sin));
  const [dx, dy] = [(cos * length * gradient.scale) / 2, (sin * length * gradient.scale) / 2];
  const ends = { x1: x - dx, y1: y - dy, x2: x + dx, y2: y + dy };
  return definitions.url("linearGradient", { ...common, ...ends }, stops.join(""));
}

export function painted(
  surface: Surface,
  { color, opacity, gradient }: Paint,
  role: "fill" | "stroke" = "fill",
): Record<string, string | number | undefined> {
  return {
    [role]: gradient ? gradientUrl(surface, gradient, color) : hex(color),
    [`${role}-opacity`]: opacity < 1 ? opacity : undefined,
  };
}

export function filterUrl({ definitions }: Surface, region: Area, primitive: string): string {
  const settings = { filterUnits: "userSpaceOnUse", "color-interpolation-filters": "sRGB" };
  return definitions.url("filter", { ...settings, ...region }, primitive);
}

export function maskUrl({ definitions }: Surface, region: Area, content: string): string {
  return definitions.url("mask", { maskUnits: "userSpaceOnUse", ...region }, content);
}

/** Multiplies the colours and opacity of `content`, which lies in `region`, by a paint. */
export function multiplied(surface: Surface, paint: Paint, region: Area, content: string): string {
  const matrix = (values: string): string =>
    filterUrl(surface, region, element("feColorMatrix", { values }));
  const scaling = (alpha: string): string => {
    const [red, green, blue] = paint.color;
    return matrix(`${decimals(red, 0, 0, 0, 0, 0, green, 0, 0, 0, 0, 0, blue, 0, 0)} ${alpha}`);
  };
  const opacity = paint.opacity < 1 ? paint.opacity : undefined;
  const { gradient } = paint;
  if (!gradient) {
    const isTinted = paint.color.some((part) => part !== 1);
    return group({ opacity, filter: isTinted ? scaling("0 0 0 1 0") : undefined }, content);
  }

  // Blending multiplies only opaque colours, so opacity is taken off first and put back by masks.
  const href = surface.definitions.add("g", {}, content);
  const sheet = (change: object, style?: string): string => {
    const stops = gradient.stops.map((stop) => ({ ...stop, ...change }));
    const fill = gradientUrl(surface, { ...gradient, stops }, WHITE);
    return element("rect", { ...region, fill, style });
  };
  const colors =
    element("use", { href, filter: scaling("0 0 0 0 1") }) +
    sheet({ opacity: 1 }, "mix-blend-mode:multiply");
  const whitened = matrix("0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0");
  const ownOpacity = maskUrl(surface, region, element("use", { href, filter: whitened }));
  const fading = maskUrl(surface, region, sheet({ color: WHITE }));
  return group({ opacity, mask: fading }, group({ mask: ownOpacity }, colors));
}
