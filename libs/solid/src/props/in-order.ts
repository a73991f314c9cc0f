/** The values of a list in order, without the holes at which its length may stop. */
export function inOrder(list: object): defined[] {
  const sparse = list as ReadonlyMap<number, defined>;
  const positions: number[] = [];
  for (const [position] of sparse) positions.push(position);
  return positions.sort().map((position) => sparse.get(position) as defined);
}
