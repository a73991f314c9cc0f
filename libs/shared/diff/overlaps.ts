function byteAt(text: string, position: number): number {
  return string.byte(text, position)[0];
}

/** How many bytes agree from the start (`direction` 1) or from the end (-1). */
export function sharedEdge(a: string, b: string, direction: 1 | -1): number {
  const most = math.min(a.size(), b.size());
  for (const length of $range(1, most)) {
    if (byteAt(a, length * direction) !== byteAt(b, length * direction)) return length - 1;
  }
  return most;
}

/** The length of the longest end of `left` that starts `right`, by Knuth, Morris and Pratt. */
export function overlap(left: string, right: string): number {
  const most = math.min(left.size(), right.size());
  const borders = [0, 0];
  const advance = (from: number, byte: number): number => {
    let matched = from;
    while (matched > 0 && byteAt(right, matched + 1) !== byte) matched = borders[matched];
    return byteAt(right, matched + 1) === byte ? matched + 1 : 0;
  };
  for (const length of $range(2, most)) {
    borders[length] = advance(borders[length - 1], byteAt(right, length));
  }
  let matched = 0;
  for (const position of $range(-most, -1)) matched = advance(matched, byteAt(left, position));
  return matched;
}
