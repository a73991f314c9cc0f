// What the arguments of a remote call become on the wire, and how large they are there.
import { importModule } from "../../host";
import type { Args } from "../../kernel/varargs";
import { copyArguments } from "../../values/transfer";
import { nodeBehind } from "../tree/handle";
import { findAncestor, isA, type Node } from "../tree/node";
import { isInGame } from "../tree/place";
import { isLive } from "../tree/role";

const LOCAL_TYPES = new Set<string>([
  "function",
  "thread",
  "userdata",
  "CatalogSearchParams",
  "DockWidgetPluginGuiInfo",
  "FloatCurveKey",
  "OverlapParams",
  "Path2DControlPoint",
  "RBXScriptConnection",
  "RBXScriptSignal",
  "RotationCurveKey",
  "ValueCurveKey",
]);

/** The steps on each side of zero, for a quaternion's component of 15 bits. */
const ROTATION_STEPS = 2 ** 14 * math.sqrt(2);

function isAxisAligned({ XVector, YVector }: CFrame): boolean {
  return [XVector, YVector].every(({ X, Y, Z }) => math.abs(X) + math.abs(Y) + math.abs(Z) === 1);
}

function quantised(frame: CFrame): CFrame {
  if (isAxisAligned(frame)) return frame;
  const [axis, angle] = frame.ToAxisAngle();
  const round = (value: number) => math.round(value * ROTATION_STEPS) / ROTATION_STEPS;
  const { X, Y, Z } = axis.mul(math.sin(angle / 2));
  const rotation = new CFrame(0, 0, 0, round(X), round(Y), round(Z), round(math.cos(angle / 2)));
  return rotation.add(frame.Position);
}

function isServerOnly(node: Node): boolean {
  return isA(node, "ServerStorage") || isA(node, "ServerScriptService");
}

function onTheWire(value: unknown): unknown {
  const node = nodeBehind(value);
  // In a started game, the link knows what the other side has.
  if (node)
    return isLive || (isInGame(node) && !findAncestor(node, isServerOnly)) ? value : undefined;
  if (typeIs(value, "CFrame")) return quantised(value);
  return LOCAL_TYPES.has(typeOf(value)) ? undefined : value;
}

export function payloadOf(args: Args): Args {
  return copyArguments(args, onTheWire);
}

/** Bytes, with the one that says the type. The larger datatypes that are not here take about 13. */
const SIZES: Record<string, number | undefined> = {
  nil: 1,
  boolean: 2,
  number: 9,
  EnumItem: 5,
  Instance: 5,
  Vector2: 9,
  Vector3int16: 7,
  Vector2int16: 5,
  UDim2: 17,
  CFrame: 20,
};

/** A count takes a byte for each seven bits. */
function countSize(count: number): number {
  return count < 128 ? 1 : 1 + countSize(count.idiv(128));
}

/** Buffers are compressed. One that is this small fits either way. */
const SMALL_BUFFER = 256;
const BUFFER_OVERHEAD = 19;

function bufferSize(bytes: buffer): number {
  const length = buffer.len(bytes);
  if (length <= SMALL_BUFFER) return length + 3;
  const { encodeBase64 } = importModule<typeof import("../../values/base64")>("values/base64");
  const { compress } = importModule<typeof import("../../values/zstd")>("values/zstd");
  const packed = compress(encodeBase64(buffer.tostring(bytes))).size() * 0.75;
  return math.min(packed, length) + 3 + BUFFER_OVERHEAD;
}

function sizeOf(value: unknown): number {
  if (typeIs(value, "string")) return 1 + countSize(value.size()) + value.size();
  if (typeIs(value, "buffer")) return bufferSize(value);
  if (!typeIs(value, "table")) return SIZES[typeOf(value)] ?? 13;
  let size = 1;
  let count = 0;
  for (const [key, field] of value as Map<unknown, unknown>) {
    count++;
    size += sizeOf(field) + (typeIs(key, "string") ? sizeOf(key) - 1 : 0);
  }
  return size + countSize(count);
}

export function payloadSize(payload: Args): number {
  let size = 0;
  for (const index of $range(0, payload.n - 1)) size += sizeOf(payload[index]);
  return size;
}
