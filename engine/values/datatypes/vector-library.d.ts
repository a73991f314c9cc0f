/**
 * Luau's `vector` library, typed with Vector3. roblox-ts 3.0.0 compiles `a.add(b)` to `a + b` only
 * for that type. A file declares the global with it; an import would lose Luau's fast calls.
 */
export interface VectorLibrary {
  zero: Vector3;
  one: Vector3;
  create: (x: number, y: number, z: number) => Vector3;
  magnitude: (v: Vector3) => number;
  normalize: (v: Vector3) => Vector3;
  cross: (a: Vector3, b: Vector3) => Vector3;
  dot: (a: Vector3, b: Vector3) => number;
  angle: (a: Vector3, b: Vector3, axis?: Vector3) => number;
  floor: (v: Vector3) => Vector3;
  ceil: (v: Vector3) => Vector3;
  abs: (v: Vector3) => Vector3;
  sign: (v: Vector3) => Vector3;
  max: (...vectors: Vector3[]) => Vector3;
  min: (...vectors: Vector3[]) => Vector3;
}
