import { methodsFrom } from "../lazy-methods";
import { handleOf } from "../../tree/handle";
import { getService } from "../../tree/place";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { followViewport, topInset, viewportSize } from "../../gui/layout/viewport";
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { toFloat32 } from "../../../values/float32";
import { getProperty, type View, withViews } from "../../tree/views";

/** Any other camera shows nothing. */
function isCurrent(camera: Node): boolean {
  return getProperty(getService("Workspace")!, "CurrentCamera") === handleOf(camera);
}

function viewportOf(camera: Node): Vector2 {
  return getProperty<Vector2>(camera, "ViewportSize");
}

function halfTangent(degrees: number): number {
  return math.tan(math.rad(degrees) / 2);
}

/** The field of view along another line across the viewport than its height. */
function fieldAlong(lengthOf: (viewport: Vector2) => number): View<number> {
  const ratio = (camera: Node) => lengthOf(viewportOf(camera)) / viewportOf(camera).Y;
  const widen = (degrees: number, by: number) =>
    toFloat32(math.deg(2 * math.atan(halfTangent(degrees) * by)));
  return {
    read: (vertical, camera) => widen(vertical, ratio(camera)),
    write: (field: number, _, camera) => widen(field, 1 / ratio(camera)),
  };
}

/** How many pixels one stud covers, one stud in front of the camera. */
export function pixelsPerStud(camera: Node): number {
  return viewportOf(camera).Y / 2 / halfTangent(readProperty(camera, "FieldOfView"));
}

function worldToViewport(camera: Node, point: unknown): LuaTuple<[Vector3, boolean]> {
  const frame = readProperty<CFrame>(camera, "CFrame");
  const seen = frame.PointToObjectSpace(typedArgument("Vector3", point, 1));
  const { X: width, Y: height } = viewportOf(camera);
  const depth = -seen.Z;
  const x = width / 2 + (seen.X * pixelsPerStud(camera)) / depth;
  const y = height / 2 - (seen.Y * pixelsPerStud(camera)) / depth;
  const isVisible = depth > 0 && x >= 0 && x <= width && y >= 0 && y <= height;
  return $tuple(new Vector3(x, y, depth), isVisible);
}

export function viewportToRay(camera: Node, x: unknown, y: unknown, depth: unknown): Ray {
  const frame = readProperty<CFrame>(camera, "CFrame");
  const { X: width, Y: height } = viewportOf(camera);
  const right = (numberArgument(x, 1) - width / 2) / pixelsPerStud(camera);
  const up = (height / 2 - numberArgument(y, 2)) / pixelsPerStud(camera);
  const direction = frame.VectorToWorldSpace(new Vector3(right, up, -1).Unit);
  return new Ray(frame.Position.add(direction.mul(numberArgument(depth ?? 0, 3))), direction);
}

export const behaviours: Record<string, Behaviour> = {
  Camera: {
    observed: followViewport,
    properties: {
      ...withViews<number>(
        "FieldOfView",
        {
          DiagonalFieldOfView: fieldAlong((viewport) => viewport.Magnitude),
          MaxAxisFieldOfView: fieldAlong(({ X, Y }) => math.max(X, Y)),
        },
        (degrees) => math.clamp(degrees, 1, 120),
      ),
      NearPlaneZ: { initial: () => toFloat32(-0.1) },
      ViewportSize: { get: (camera) => (isCurrent(camera) ? viewportSize() : Vector2.one) },
      CameraSubject: {
        set: (camera, subject) =>
          subject !== undefined && writeProperty(camera, "CameraSubject", subject),
      },
    },
    methods: {
      ...methodsFrom("space/camera-methods", [
        "GetPartsObscuringTarget",
        "GetLargestCutoffDistance",
        "Interpolate",
        "ZoomToExtents",
        "GetRoll",
        "SetRoll",
        "SetCameraPanMode",
        "PanUnits",
        "TiltUnits",
        "GetPanSpeed",
        "GetTiltSpeed",
      ]),
      GetRenderCFrame: (camera) => readProperty(camera, "CFrame"),
      WorldToViewportPoint: worldToViewport,
      ViewportPointToRay: viewportToRay,
      WorldToScreenPoint: (camera, point) => {
        const [seen, isVisible] = worldToViewport(camera, point);
        return $tuple(seen.sub(new Vector3(0, topInset(), 0)), isVisible);
      },
      ScreenPointToRay: (camera, x, y, depth) =>
        viewportToRay(camera, x, numberArgument(y, 2) + topInset(), depth),
    },
  },
};
