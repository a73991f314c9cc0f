export function truncate(value: number): number {
  // Adding 0 turns -0 into 0, as integers have only one zero.
  return (value < 0 ? math.ceil(value) : math.floor(value)) + 0;
}

export function isFinite(value: number): boolean {
  return math.abs(value) < math.huge;
}

/** Converts as x86 does: what does not fit becomes the lowest integer. */
export function toInt32(value: number): number {
  return math.abs(value) < 2 ** 31 ? truncate(value) : -(2 ** 31);
}

/** Keeps the low 16 bits. */
export function toInt16(value: number): number {
  return ((toInt32(value) + 2 ** 15) % 2 ** 16) - 2 ** 15;
}

function formatAll(format: string, values: number[]): string[] {
  // C libraries disagree on the sign of NaN.
  return values.map((value) => (value === value ? format.format(value) : "nan"));
}

/** Comma-separated, with the nine digits that tell any two single-precision numbers apart. */
export function listFloats(...values: number[]): string {
  return formatAll("%.9g", values).join(", ");
}

/** Comma-separated, with six digits each. */
export function listShortFloats(...values: number[]): string {
  return formatAll("%g", values).join(", ");
}

/** As ranges and keypoints print: six digits and a space each. */
export function spaceFloats(...values: number[]): string {
  return `${formatAll("%g", values).join(" ")} `;
}

export function listVector({ X, Y, Z }: Vector3): string {
  return listFloats(X, Y, Z);
}
