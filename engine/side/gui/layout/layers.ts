// The canvas that each kind of LayerCollector gives its children.
import { getProperty } from "../../tree/views";
import { handleOf, nodeBehind } from "../../tree/handle";
import { findAncestor, isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { cellOf } from "./cells";
import { hasBeenInGame } from "./shown";
import { lengthOf, readChoice, readDimensions, type Rectangle } from "./units";
import { insetArea, viewportSize } from "./viewport";

const NO_SCREEN: Rectangle = { x: 0, y: 0, width: 800, height: 600 };

function adornee(layer: Node, classNames = ["BasePart"]): Node | undefined {
  const part = nodeBehind(readStyled(layer, "Adornee")) ?? layer.parent;
  if (!part || !classNames.some((name) => isA(part, name))) return undefined;
  cellOf(part);
  return part;
}

function surfaceArea(layer: Node): Rectangle {
  const part = readChoice(layer, "SizingMode") === "PixelsPerStud" && adornee(layer);
  if (!part) {
    const { X: width, Y: height } = readStyled<Vector2>(layer, "CanvasSize");
    return { x: 0, y: 0, width, height };
  }
  const { X, Y, Z } = getProperty<Vector3>(part, "Size").mul(
    readStyled<number>(layer, "PixelsPerStud"),
  );
  const face = readChoice(layer, "Face");
  if (face === "Front" || face === "Back") return { x: 0, y: 0, width: X, height: Y };
  return { x: 0, y: 0, width: Z, height: face === "Left" || face === "Right" ? Y : X };
}

/** How many pixels a stud covers at the part's distance from the camera; 0 if out of sight. */
function pixelsPerStudAt(part: Node | undefined): number {
  const space = part && findAncestor(part, (ancestor) => isA(ancestor, "Workspace"));
  if (!part || !space) return 0;
  const camera = nodeBehind(getProperty(space, "CurrentCamera"))!;
  cellOf(space);
  cellOf(camera);
  const position = isA(part, "Attachment")
    ? getProperty<Vector3>(part, "WorldPosition")
    : (handleOf(part) as PVInstance).GetPivot().Position;
  const depth = -readStyled<CFrame>(camera, "CFrame").PointToObjectSpace(position).Z;
  const spread = 2 * math.tan(math.rad(readStyled(camera, "FieldOfView")) / 2);
  return depth > 0 ? viewportSize().Y / spread / depth : 0;
}

function billboardArea(layer: Node): Rectangle {
  const [xScale, x, yScale, y] = readDimensions(layer, "Size");
  const stud =
    xScale === 0 && yScale === 0
      ? 0
      : pixelsPerStudAt(adornee(layer, ["BasePart", "Attachment", "Model"]));
  return { x: 0, y: 0, width: lengthOf(xScale, x, stud), height: lengthOf(yScale, y, stud) };
}

export function layerArea(layer: Node): Rectangle {
  if (isA(layer, "ScreenGui"))
    return hasBeenInGame(layer) ? insetArea(readChoice(layer, "ScreenInsets")) : NO_SCREEN;
  if (isA(layer, "SurfaceGui")) return surfaceArea(layer);
  if (isA(layer, "BillboardGui")) return billboardArea(layer);
  return { x: 0, y: 0, width: 0, height: 0 };
}
