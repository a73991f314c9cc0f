// What lies along a line or within a volume. Callers say which parts count.
import { importModule } from "../../../host";
import type { Accepts, Hit as NativeHit } from "../../../space";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Node } from "../../tree/node";
import { frameOf } from "../parts/assemblies";
import { Shape, shapeOf, sizeOf } from "../parts/solids";
import { at, isInRange, isSound, type Pose, poseOf } from "../poses";
import { native } from "./native";
import { flush, partById, sceneObservers, sceneOf } from "./scene";
import type { Region } from "./whereabouts";

declare const vector: VectorLibrary;

export interface Solid {
  shape: Shape;
  size: Vector3;
  pose: Pose;
}

export interface Hit {
  part: Node;
  distance: number;
  normal: Vector3;
  point: Vector3;
}

/** It must neither fail nor make a query. */
export type Filter = (part: Node) => boolean;

/** What of a part an overlap must reach. */
export const enum Volume {
  Exact,
  OwnBox,
  WorldBox,
}

export function solidOf(part: Node): Solid {
  return { shape: shapeOf(part), size: sizeOf(part), pose: poseOf(frameOf(part)) };
}

export function boxAt(position: Vector3, size: Vector3): Solid {
  return { shape: Shape.Block, size, pose: at(position) };
}

export function ballAt(position: Vector3, radius: number): Solid {
  return { shape: Shape.Ball, size: vector.one.mul(2 * radius), pose: at(position) };
}

function isUsable({ size, pose }: Solid): boolean {
  return isInRange(size) && isSound(pose);
}

function regionOf({ size, pose }: Solid, by: Vector3, margin: number): Region {
  return { from: pose.position, by, radius: vector.magnitude(size) / 2 + math.max(margin, 0) };
}

type Search = (scene: number) => number[] | undefined;

let neighbours: typeof import("./neighbours") | undefined;

/** The world's scene, with all in it that `search` could find. */
function prepare(world: Node, region: Region, search: Search): number {
  const scene = sceneOf(world);
  if (world.origin) {
    neighbours ??= importModule<typeof import("./neighbours")>("side/space/world/neighbours");
    neighbours.pullFrom(world, region, search);
    sceneObservers.queried?.();
  }
  flush();
  return scene;
}

type Cast = (scene: number, accepts: Accepts) => NativeHit;

function cast(world: Node, region: Region, counts: Filter, run: Cast): Hit | undefined {
  const scene = prepare(world, region, (servers) => {
    const met: number[] = [];
    run(servers, (id) => met.push(id) < 0);
    return met;
  });
  const [id, distance, normal, point] = run(scene, (met) => counts(partById(met).node));
  return id !== undefined ? { part: partById(id).node, distance, normal, point } : undefined;
}

export function isWay(by: Vector3): boolean {
  return isInRange(by) && vector.magnitude(by) > 1e-9;
}

export function castRay(world: Node, from: Vector3, by: Vector3, counts: Filter): Hit | undefined {
  if (!isInRange(from) || !isWay(by)) return undefined;
  return cast(world, { from, by, radius: 0 }, counts, (scene, accepts) =>
    native.castRay(scene, from, by, accepts),
  );
}

function sweep({ shape, size, pose: { position, rotation } }: Solid, by: Vector3): Cast {
  return (scene, accepts) =>
    native.castShape(
      scene,
      shape,
      size,
      position,
      rotation[0],
      rotation[1],
      rotation[2],
      by,
      0,
      accepts,
    );
}

export function castSolid(world: Node, solid: Solid, by: Vector3, counts: Filter): Hit | undefined {
  return isUsable(solid) && isWay(by)
    ? cast(world, regionOf(solid, by, 0), counts, sweep(solid, by))
    : undefined;
}

function searchFor({ shape, size, pose }: Solid, margin: number, volume: Volume): Search {
  const [x, y, z] = pose.rotation;
  return (scene: number) =>
    native.overlap(scene, shape, size, pose.position, x, y, z, margin, volume, 0);
}

/** Oldest first. A negative margin asks for that much penetration. */
export function overlapping(
  world: Node,
  solid: Solid,
  margin: number,
  volume: Volume,
  counts: Filter,
): Node[] {
  if (!isUsable(solid)) return [];
  const search = searchFor(solid, margin, volume);
  const found = (search(prepare(world, regionOf(solid, vector.zero, margin), search)) ?? []).map(
    (id) => partById(id).node,
  );
  return found.filter(counts).sort((a, b) => a.serial! < b.serial!);
}

export function closestPoint({ shape, size, pose }: Solid, point: Vector3): Vector3 {
  if (!isSound(pose) || !isInRange(point)) return pose.position;
  const [x, y, z] = pose.rotation;
  return native.closestPoint(shape, size, pose.position, x, y, z, point);
}
