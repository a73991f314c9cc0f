// Where a SurfaceGui or a BillboardGui lies in the world, and which of its objects is under the mouse.
import { contains } from "../../gui/display/area";
import { describe } from "../../gui/display/describe";
import { sceneOf } from "../../gui/display/scene";
import { isInPlayerGui } from "../../gui/input/screen";
import { worldOf } from "../../space/follow";
import { frameOf } from "../../space/parts/assemblies";
import { referenceOf } from "../../space/parts/links";
import { isSolid, sizeOf } from "../../space/parts/solids";
import { enclose, pivotOf } from "../../space/pivots";
import { isQueryable } from "../../space/world/filters";
import { hasSpace } from "../../space/world/native";
import { fullNameOf, isA, type Node } from "../../tree/node";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { getProperty } from "../../tree/views";
import { pixelsPerStud } from "./camera";
import { currentCamera } from "./following";
import { hitAlong, rayThrough } from "./pointing";

/** A rectangle in the world. `right` and `down` are each as long as a pixel. */
export interface Canvas {
  layer: Node;
  corner: Vector3;
  right: Vector3;
  down: Vector3;
  size: Vector2;
}

/** By face: the axes along which its pixels run. */
const FACES: Record<string, [right: Vector3, down: Vector3]> = {
  Front: [new Vector3(-1, 0, 0), new Vector3(0, -1, 0)],
  Back: [new Vector3(1, 0, 0), new Vector3(0, -1, 0)],
  Right: [new Vector3(0, 0, -1), new Vector3(0, -1, 0)],
  Left: [new Vector3(0, 0, 1), new Vector3(0, -1, 0)],
  Top: [new Vector3(0, 0, -1), new Vector3(1, 0, 0)],
  Bottom: [new Vector3(0, 0, 1), new Vector3(1, 0, 0)],
};

function around(
  layer: Node,
  centre: Vector3,
  width: Vector3,
  height: Vector3,
  size: Vector2,
): Canvas {
  return {
    layer,
    corner: centre.sub(width.add(height).div(2)),
    right: width.div(size.X),
    down: height.div(size.Y),
    size,
  };
}

/** Or else why it takes no input. */
export function canvasOf(layer: Node): Canvas | string {
  const holder = referenceOf(layer, "Adornee") ?? layer.parent;
  const isSurface = isA(layer, "SurfaceGui");
  const size = getProperty<Vector2>(layer, "AbsoluteSize");
  for (const name of ["Enabled", "Active"])
    if (!readProperty<boolean>(layer, name)) return `${describe(layer)} has ${name} = false`;
  if (!isInPlayerGui(layer) && !(isSurface && worldOf(layer)))
    return `${describe(layer)} is not in the local player's PlayerGui`;
  const isPlaced =
    holder &&
    (isSolid(holder) || (!isSurface && (isA(holder, "Attachment") || isA(holder, "Model"))));
  if (!isPlaced || !worldOf(holder)) return `${describe(layer)} adorns no part in Workspace`;
  if (isSurface) {
    if (!isQueryable(holder)) return `${fullNameOf(holder)} has CanQuery = false`;
    const [right, down] = FACES[readProperty<EnumItem>(layer, "Face").Name];
    const [frame, extent] = [frameOf(holder), sizeOf(holder)];
    const along = (axis: Vector3) => frame.VectorToWorldSpace(axis.mul(extent));
    return around(
      layer,
      frame.Position.add(along(down.Cross(right)).div(2)),
      along(right),
      along(down),
      size,
    );
  }
  if (referenceOf(layer, "PlayerToHideFrom") === localPlayer())
    return `${describe(layer)} has this player as its PlayerToHideFrom`;
  const view = readProperty<CFrame>(currentCamera(), "CFrame");
  const base = isA(holder, "Attachment")
    ? getProperty<Vector3>(holder, "WorldPosition")
    : pivotOf(holder).Position;
  const shift = (axes: CFrame, space: string) =>
    axes.VectorToWorldSpace(
      readProperty<Vector3>(layer, `ExtentsOffset${space}`)
        .mul(enclose(holder, axes)[1].div(2))
        .add(readProperty<Vector3>(layer, `StudsOffset${space}`)),
    );
  const place = base.add(shift(CFrame.identity, "WorldSpace")).add(shift(view, ""));
  const pixel = -view.PointToObjectSpace(place).Z / pixelsPerStud(currentCamera());
  const [width, height] = [
    view.RightVector.mul(size.X * pixel),
    view.UpVector.mul(-size.Y * pixel),
  ];
  const { X, Y } = readProperty<Vector2>(layer, "SizeOffset");
  return around(layer, place.add(width.mul(X)).sub(height.mul(Y)), width, height, size);
}

/** How far along the ray it is met, and its objects there, front first. Or else why it is not met. */
export function meet(
  { layer, corner, right, down }: Canvas,
  ray: Ray,
): { distance: number; objects: Node[] } | string {
  const inward = right.Cross(down).Unit;
  const facing = ray.Direction.Dot(inward);
  const distance = corner.sub(ray.Origin).Dot(inward) / facing;
  if (!(facing > 0 && distance > 0)) return `${describe(layer)} faces away from the camera`;
  const most = readProperty<number>(layer, "MaxDistance");
  if (most > 0 && distance > most) return `it is beyond the MaxDistance of ${describe(layer)}`;
  const offset = ray.Origin.add(ray.Direction.mul(distance)).sub(corner);
  const [x, y] = [offset.Dot(right) / right.Dot(right), offset.Dot(down) / down.Dot(down)];
  const objects: Node[] = [];
  for (const { node, box, clip } of sceneOf(layer))
    if (contains(box, x, y) && (!clip || contains(clip, x, y))) objects.unshift(node);
  const hit =
    hasSpace && !objects.isEmpty() && !readProperty<boolean>(layer, "AlwaysOnTop") && hitAlong(ray);
  return hit && hit.distance < distance - 0.01
    ? `${fullNameOf(hit.part)} is in the way`
    : { distance, objects };
}

export function objectsOn(layers: Node[], x: number, y: number): Node[] {
  const ray = rayThrough(new Vector2(x, y));
  const met = layers.mapFiltered((layer) => {
    const canvas = canvasOf(layer);
    const meeting = typeIs(canvas, "string") ? canvas : meet(canvas, ray);
    return typeIs(meeting, "string") ? undefined : meeting;
  });
  const found: Node[] = [];
  for (const { objects } of met.sort((a, b) => a.distance < b.distance))
    for (const object of objects) found.push(object);
  return found;
}
