// Reads the colours of a GuiObject, and the modifiers among its children.
import type { Gradient, Paint, Rgb } from "../../../../types/display-list";
import { isA, type Node } from "../../tree/node";
import { componentsOf, readStyled } from "../styled";

const SPREADS: Record<string, Gradient["spread"]> = {
  Clamp: "pad",
  Repeat: "repeat",
  Mirror: "reflect",
};

export function enumName(node: Node, property: string): string {
  return readStyled<EnumItem>(node, property).Name;
}

export function pixels({ Scale, Offset }: UDim, whole: number, scale: number): number {
  return Scale * whole + Offset * scale;
}

/** The enabled children of a class that has a ZIndex, lowest first. */
export function stackedModifiers(node: Node, className: string): Node[] {
  const stack: Node[] = [];
  for (const child of componentsOf(node)) {
    if (!isA(child, className) || !readStyled<boolean>(child, "Enabled")) continue;
    const level = readStyled<number>(child, "ZIndex");
    const above = stack.findIndex((other) => readStyled<number>(other, "ZIndex") > level);
    stack.insert(above < 0 ? stack.size() : above, child);
  }
  return stack;
}

function rgb({ R, G, B }: Color3): Rgb {
  return [R, G, B];
}

function opacityOf(transparency: number): number {
  return math.clamp(1 - transparency, 0, 1);
}

export function paintOf(color: Color3, transparency: number, gradient?: Gradient): Paint {
  return { color: rgb(color), opacity: opacityOf(transparency), gradient };
}

/** The keypoints on either side of a time, and how far it lies between them. */
function around<Point extends { Time: number }>(
  points: ReadonlyArray<Point>,
  time: number,
): [Point, Point, number] {
  const index = math.max(
    1,
    points.findIndex(({ Time }) => Time >= time),
  );
  const [before, after] = [points[index - 1], points[index]];
  const span = after.Time - before.Time;
  return [before, after, span > 0 ? (time - before.Time) / span : 0];
}

export function gradientOf(node: Node): Gradient | undefined {
  const gradient = componentsOf(node).find(
    (child) => isA(child, "UIGradient") && readStyled<boolean>(child, "Enabled"),
  );
  if (!gradient) return undefined;
  const colors = readStyled<ColorSequence>(gradient, "Color").Keypoints;
  const fades = readStyled<NumberSequence>(gradient, "Transparency").Keypoints;
  const colorAt = (time: number): Rgb => {
    const [before, after, share] = around(colors, time);
    return rgb(before.Value.Lerp(after.Value, share));
  };
  const opacityAt = (time: number): number => {
    const [before, after, share] = around(fades, time);
    return opacityOf(before.Value + (after.Value - before.Value) * share);
  };
  // Merged in order. Two keypoints of one sequence may share a time, which makes a hard edge.
  const stops: Gradient["stops"] = [];
  let [nextColor, nextFade] = [0, 0];
  while (nextColor < colors.size() || nextFade < fades.size()) {
    const colorTime = nextColor < colors.size() ? colors[nextColor].Time : math.huge;
    const fadeTime = nextFade < fades.size() ? fades[nextFade].Time : math.huge;
    const time = math.min(colorTime, fadeTime);
    stops.push({
      time,
      color: colorTime > time ? colorAt(time) : rgb(colors[nextColor++].Value),
      opacity: fadeTime > time ? opacityAt(time) : opacityOf(fades[nextFade++].Value),
    });
  }
  const { X, Y } = readStyled<Vector2>(gradient, "Offset");
  const shape = enumName(gradient, "Type");
  return {
    isRadial: shape === "Radial" || shape === "Elliptical",
    rotation: readStyled(gradient, "Rotation"),
    offset: [X, Y],
    scale: readStyled(gradient, "Scale"),
    spread: SPREADS[enumName(gradient, "TileMode")],
    stops,
  };
}
