/** The nearest single-precision number. A vector's components are stored as those. */
export function toFloat32(value: number): number {
  return vector.create(value, 0, 0).x;
}
