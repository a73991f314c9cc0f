import { checkNumber } from "./arguments";

export function lerp(from: Vector3, to: Vector3, alpha: number): Vector3 {
  // The sum below can miss `to` by a rounding error.
  return alpha === 1 ? to : from.add(to.sub(from).mul(alpha));
}

/** The optional argument of each `FuzzyEq`. */
export function checkEpsilon(value: unknown): number {
  return checkNumber(value ?? 1e-5, 3, "FuzzyEq");
}

function isClose(left: number, right: number, epsilon: number): boolean {
  return left === right || math.abs(left - right) <= (math.abs(left) + 1) * epsilon;
}

/** Compares each component, with a tolerance that grows with its size. */
export function fuzzyEquals(left: Vector3, right: Vector3, epsilon: number): boolean {
  return (
    isClose(left.X, right.X, epsilon) &&
    isClose(left.Y, right.Y, epsilon) &&
    isClose(left.Z, right.Z, epsilon)
  );
}
