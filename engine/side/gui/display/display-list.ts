// Says what a part of the screen looks like, as data that `src/preview` turns into a picture.
import type { Area, DisplayList, Drawing, Layer } from "../../../../types/display-list";
import { nodeBehind } from "../../tree/handle";
import { isA, isDescendantOf, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Box, boxOf, settleLayout } from "../layout/boxes";
import { scrollBarsOf } from "../layout/scrolling";
import { layerArea } from "../layout/layers";
import { hasBeenInGame } from "../layout/shown";
import { topInset, viewportSize } from "../layout/viewport";
import { backgroundOf, isSeen, layersOf, radiiOf } from "./layers";
import { gradientOf, paintOf, pixels } from "./paints";
import { layerOf, type Placed, sceneOf } from "./scene";
import { borderStrokes } from "./strokes";
import { tamed } from "./tamed";

const SELECTION: Layer = {
  kind: "border",
  paint: paintOf(Color3.fromRGB(51, 153, 255), 0),
  inner: 2,
  outer: 5,
  join: "round",
};

function areaOf({ x, y, width, height }: Area): Area {
  return { x, y, width, height };
}

/** A negative size reaches left or up from the position. */
function upright(box: Box): Box {
  const [x, y] = [box.x + math.min(0, box.width), box.y + math.min(0, box.height)];
  return { ...box, x, y, width: math.abs(box.width), height: math.abs(box.height) };
}

function drawingOf({ box, clip }: Placed, radii: number[], layers: Layer[]): Drawing {
  return { area: areaOf(box), rotation: box.rotation, radii, clip: clip && areaOf(clip), layers };
}

function drawObject(placed: Placed, body?: Layer): Drawing {
  const radii = radiiOf(placed.node, placed.box);
  return drawingOf(placed, radii, layersOf(placed.node, placed.box, !radii.isEmpty(), body));
}

/** Where a part of a box ends up once the box is rotated. */
function turnedWith(box: Box, { x, y, width, height }: Area): Box {
  const [dx, dy] = [x - box.x + (width - box.width) / 2, y - box.y + (height - box.height) / 2];
  const angle = math.rad(box.rotation);
  const [cos, sin] = [math.cos(angle), math.sin(angle)];
  return {
    ...box,
    x: x - dx + dx * cos - dy * sin,
    y: y - dy + dx * sin + dy * cos,
    width,
    height,
  };
}

function drawScrollBars(placed: Placed): Drawing[] {
  const { node, box } = placed;
  const paint = paintOf(
    readStyled(node, "ScrollBarImageColor3"),
    readStyled(node, "ScrollBarImageTransparency"),
  );
  const { vertical, horizontal } = scrollBarsOf(node);
  const thumbs: Area[] = [];
  if (vertical) thumbs.push(vertical.thumb);
  if (horizontal) thumbs.push(horizontal.thumb);
  return thumbs.map((thumb) => {
    const radius = math.min(thumb.width, thumb.height) / 2;
    const bar = { ...placed, box: turnedWith(box, thumb) };
    return drawingOf(bar, [radius, radius, radius, radius], [{ kind: "fill", paint }]);
  });
}

function drawGroup(placed: Placed, inside: Drawing[]): Drawing {
  const { node } = placed;
  const background = drawingOf(placed, [], [backgroundOf(node, undefined)].filter(isSeen));
  const paint = paintOf(
    readStyled(node, "GroupColor3"),
    readStyled(node, "GroupTransparency"),
    gradientOf(node),
  );
  return drawObject(placed, { kind: "group", paint, drawings: [background, ...inside] });
}

/** Under `ZIndexBehavior.Global`, a CanvasGroup only clips. */
function flattens(node: Node): boolean {
  if (!isA(node, "CanvasGroup")) return false;
  const layer = layerOf(node);
  return !layer || readStyled(layer, "ZIndexBehavior") === Enum.ZIndexBehavior.Sibling;
}

function drawScene(scene: Placed[]): Drawing[] {
  let position = 0;
  const drawWithin = (ancestor: Node | undefined, into: Drawing[]): Drawing[] => {
    while (
      position < scene.size() &&
      (!ancestor || isDescendantOf(scene[position].node, ancestor))
    ) {
      const placed = scene[position++];
      const { node } = placed;
      const drawing = flattens(node) ? drawGroup(placed, drawWithin(node, [])) : drawObject(placed);
      if (!drawing.layers.isEmpty()) into.push(drawing);
      if (!isA(node, "ScrollingFrame")) continue;
      drawWithin(node, into);
      for (const bar of drawScrollBars(placed)) into.push(bar);
    }
    return into;
  };
  return drawWithin(undefined, []);
}

/** The selected object's SelectionImageObject, else its PlayerGui's, else a ring. */
function drawSelection(placed: Placed): Drawing {
  const { node, box } = placed;
  const playerGui = layerOf(node)?.parent;
  let image = nodeBehind(readStyled(node, "SelectionImageObject"));
  if (playerGui && isA(playerGui, "PlayerGui"))
    image ??= nodeBehind(readStyled(playerGui, "SelectionImageObject"));
  if (!image) return drawingOf(placed, radiiOf(node, box), [SELECTION]);
  if (!readStyled<boolean>(image, "Visible")) return drawingOf(placed, [], []);

  const [size, place] = [readStyled<UDim2>(image, "Size"), readStyled<UDim2>(image, "Position")];
  const anchor = readStyled<Vector2>(image, "AnchorPoint");
  const width = pixels(size.X, box.width, box.scale);
  const height = pixels(size.Y, box.height, box.scale);
  const x = box.x + pixels(place.X, box.width, box.scale) - anchor.X * width;
  const y = box.y + pixels(place.Y, box.height, box.scale) - anchor.Y * height;
  return drawObject({ ...placed, node: image, box: { ...box, x, y, width, height } });
}

/** The whole screen, or for a GuiObject, its turned box and its own strokes. */
function viewOf(root: Node): Area {
  if (isA(root, "ScreenGui") && !hasBeenInGame(root)) return layerArea(root);
  if (!isA(root, "GuiObject")) {
    const { X: width, Y: height } = viewportSize();
    return { x: 0, y: -topInset(), width, height };
  }
  const box = upright(boxOf(root));
  const reach = borderStrokes(root, box).reduce(
    (most, { outer }) => math.max(most, math.ceil(outer)),
    0,
  );
  const [across, down] = [box.width + 2 * reach, box.height + 2 * reach];
  const angle = math.rad(box.rotation);
  const [cos, sin] = [math.abs(math.cos(angle)), math.abs(math.sin(angle))];
  const [width, height] = [across * cos + down * sin, across * sin + down * cos];
  return {
    x: box.x + (box.width - width) / 2,
    y: box.y + (box.height - height) / 2,
    width,
    height,
  };
}

/** `root` is a PlayerGui, a LayerCollector or a GuiObject. */
export function displayListOf(root: Node, selection: Node | undefined): DisplayList {
  settleLayout();
  const scene = sceneOf(root).map((placed) => ({ ...placed, box: upright(placed.box) }));
  const drawings = drawScene(scene);
  const selected = scene.find(({ node }) => node === selection);
  if (selected) drawings.push(drawSelection(selected));
  return tamed({ view: viewOf(root), drawings });
}
