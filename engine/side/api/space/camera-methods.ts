// The methods of Camera that look at the world, or move it.
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { gameTime } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { pack } from "../../../kernel/varargs";
import { enumArgument } from "../../../values/enum-argument";
import { canCollide } from "../../space/world/filters";
import { requireSpace } from "../../space/world/native";
import { castRay } from "../../space/world/queries";
import { fireEvent } from "../../tree/events";
import { handlesOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { readProperty, writeProperty } from "../../tree/values";
import { getProperty } from "../../tree/views";
import { after } from "../../tree/work";
import type { Methods } from "../lazy-methods";
import { LEGACY_FILTERS } from "./query-arguments";

const settings = new WeakMap<Node, { roll: number; panMode?: EnumItem; glide?: Timer }>();

function settingsOf(camera: Node) {
  if (!settings.has(camera)) settings.set(camera, { roll: 0 });
  return settings.get(camera)!;
}

const frameOf = (camera: Node) => readProperty<CFrame>(camera, "CFrame");
const focusOf = (camera: Node) => readProperty<CFrame>(camera, "Focus").Position;

function obscuring(camera: Node, points: unknown, ignored: unknown): Instance[] {
  if (!typeIs(points, "table")) fail("Unable to cast to Array");
  const counts = LEGACY_FILTERS.ignored(ignored);
  requireSpace("Camera:GetPartsObscuringTarget");
  const eye = frameOf(camera).Position;
  const found: Node[] = [];
  for (const point of points as defined[]) {
    const collect = (part: Node) => counts(part) && !found.includes(part) && found.push(part) < 0;
    castRay(getService("Workspace")!, eye, typedArgument("Vector3", point, 1).sub(eye), collect);
  }
  return handlesOf(found);
}

function cutoff(camera: Node, ignored: unknown): number {
  const counts = LEGACY_FILTERS.ignored(ignored);
  requireSpace("Camera:GetLargestCutoffDistance");
  const by = frameOf(camera).Position.sub(focusOf(camera));
  const blocks = (part: Node) =>
    counts(part) && canCollide(part) && readProperty<number>(part, "Transparency") <= 0.95;
  const hit = castRay(getService("Workspace")!, focusOf(camera), by, blocks);
  return hit ? by.Magnitude - hit.distance : 0;
}

function interpolate(camera: Node, place: unknown, focus: unknown, duration: unknown): void {
  const [to, toFocus] = [
    typedArgument("CFrame", place, 1).Position,
    typedArgument("CFrame", focus, 2).Position,
  ];
  const seconds = numberArgument(duration, 3, "float");
  if (readProperty(camera, "CameraType") !== Enum.CameraType.Scriptable)
    fail("Camera:Interpolate can only be called on a Scriptable camera");
  const [from, fromFocus, start, own] = [
    frameOf(camera).Position,
    focusOf(camera),
    gameTime(),
    settingsOf(camera),
  ];
  const step = () => {
    const progress = seconds > 0 ? math.min((gameTime() - start) / seconds + 1e-9, 1) : 1;
    writeProperty(camera, "Focus", new CFrame(fromFocus.Lerp(toFocus, progress)));
    writeProperty(camera, "CFrame", CFrame.lookAt(from.Lerp(to, progress), focusOf(camera)));
    if (progress < 1) own.glide = after(0, step);
    else fireEvent(camera, "InterpolationFinished", pack());
  };
  if (own.glide) cancelTimer(own.glide);
  own.glide = after(0, step);
}

function swing(camera: Node, axis: Vector3, degrees: number): void {
  const focus = focusOf(camera);
  writeProperty(
    camera,
    "CFrame",
    CFrame.fromAxisAngle(axis, math.rad(degrees)).mul(frameOf(camera).sub(focus)).add(focus),
  );
}

export const methods = {
  GetPartsObscuringTarget: obscuring,
  GetLargestCutoffDistance: cutoff,
  Interpolate: interpolate,
  ZoomToExtents: (camera, box, size) => {
    const centre = typedArgument("CFrame", box, 1).Position;
    const { X, Y } = getProperty<Vector2>(camera, "ViewportSize");
    const spread = math.tan(math.rad(readProperty(camera, "FieldOfView")) / 2) * math.min(X / Y, 1);
    const distance = typedArgument("Vector3", size, 2).Magnitude / 2 / math.sin(math.atan(spread));
    writeProperty(
      camera,
      "CFrame",
      frameOf(camera).Rotation.add(centre.sub(frameOf(camera).LookVector.mul(distance))),
    );
    writeProperty(camera, "Focus", new CFrame(centre));
  },
  GetRoll: (camera) => settingsOf(camera).roll,
  SetRoll: (camera, angle) => {
    settingsOf(camera).roll = numberArgument(angle, 1, "float");
  },
  SetCameraPanMode: (camera, mode) => {
    settingsOf(camera).panMode = enumArgument("CameraPanMode", mode ?? "Classic", 1);
  },
  PanUnits: (camera, units) => swing(camera, Vector3.yAxis, 45 * numberArgument(units, 1, "int")),
  TiltUnits: (camera, units) => {
    const pitch = math.deg(math.asin(math.clamp(frameOf(camera).LookVector.Y, -1, 1)));
    const turn = math.clamp(pitch + 10 * numberArgument(units, 1, "int"), -81.05, 81.05) - pitch;
    swing(camera, frameOf(camera).RightVector, turn);
    return math.abs(turn) > 1e-3;
  },
  // Roblox's own have long given nothing else.
  GetPanSpeed: () => 0,
  GetTiltSpeed: () => 0,
} satisfies Methods;
