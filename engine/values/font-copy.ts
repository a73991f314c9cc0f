/** A Font can be changed, so an instance keeps a copy of the one it gets, and hands out copies. */
export function snapshot(value: unknown): unknown {
  return typeIs(value, "Font") ? new Font(value.Family, value.Weight, value.Style) : value;
}
