// Myers, "An O(ND) Difference Algorithm and Its Variations" (1986), in linear space. Where several
// shortest scripts exist, the order of the search picks the one that Jest shows.

/** Items that two sequences share. Positions count from 0. */
export interface CommonRun {
  a: number;
  b: number;
  length: number;
}

/** A stretch of one sequence, from `start` up to but not including `stop`. */
interface Span {
  items: ReadonlyArray<defined>;
  start: number;
  stop: number;
}

/** The edit in the middle of a shortest script: how much of each span lies before it and after. */
interface Middle {
  shortBefore: number;
  longBefore: number;
  shortAfter: number;
  longAfter: number;
}

interface Search {
  runs: CommonRun[];
  steps: number;
}

/** Enough for about two thousand changes. What is unsolved by then counts as wholly replaced. */
const MAX_STEPS = 2_500_000;

function part({ items }: Span, start: number, stop: number): Span {
  return { items, start, stop };
}

function findMiddle(search: Search, short: Span, long: Span): Middle | undefined {
  const [shortItems, longItems] = [short.items, long.items];
  const width = short.stop - short.start;
  const height = long.stop - long.start;
  const skew = width - height;
  // For each direction, how far into `short` the path with so many deletions has come.
  const fronts = [[0], [0]];
  let edits = 0;
  while (search.steps < MAX_STEPS) {
    edits++;
    for (const side of $range(0, 1)) {
      const [front, opposite] = [fronts[side], fronts[1 - side]];
      const stride = side === 0 ? 1 : -1;
      const shortOrigin = side === 0 ? short.start : short.stop - 1;
      const longOrigin = side === 0 ? long.start : long.stop - 1;
      const canMeet = (skew + side) % 2 === 1;
      const oppositeEdits = edits - 1 + side;
      let steps = 0;
      let below = -1;
      for (const deletions of $range(0, math.min(edits, width))) {
        const above = front[deletions] ?? -1;
        const isInsertion = below < above;
        const from = isInsertion ? above : below + 1;
        const diagonal = 2 * deletions - edits;
        let x = from;
        let y = from - diagonal;
        while (
          x < width &&
          y < height &&
          shortItems[shortOrigin + x * stride] === longItems[longOrigin + y * stride]
        ) {
          x++;
          y++;
        }
        steps += 1 + x - from;
        below = above;
        front[deletions] = x;
        if (!canMeet || x > width || y > height) continue;
        const met = opposite[(skew - diagonal + oppositeEdits) / 2];
        if (met === undefined || x + met < width) continue;
        search.steps += steps;
        const near = [isInsertion ? from : from - 1, from - diagonal - (isInsertion ? 1 : 0)];
        const far = [width - from, height - from + diagonal];
        const [before, after] = side === 0 ? [near, far] : [far, near];
        return {
          shortBefore: before[0],
          longBefore: before[1],
          shortAfter: after[0],
          longAfter: after[1],
        };
      }
      search.steps += steps;
    }
  }
  return undefined;
}

function record(
  search: Search,
  first: number,
  second: number,
  length: number,
  isSwapped: boolean,
): void {
  if (length === 0) return;
  search.runs.push(isSwapped ? { a: second, b: first, length } : { a: first, b: second, length });
}

/** Records the runs that two spans share, in order. `isSwapped` says that `first` is of `b`. */
function solve(search: Search, first: Span, second: Span, isSwapped: boolean): void {
  const most = math.min(first.stop - first.start, second.stop - second.start);
  let head = 0;
  while (head < most && first.items[first.start + head] === second.items[second.start + head])
    head++;
  let tail = 0;
  while (
    head + tail < most &&
    first.items[first.stop - 1 - tail] === second.items[second.stop - 1 - tail]
  ) {
    tail++;
  }
  record(search, first.start, second.start, head, isSwapped);
  if (head + tail < most) {
    const left = part(first, first.start + head, first.stop - tail);
    const right = part(second, second.start + head, second.stop - tail);
    if (right.stop - right.start < left.stop - left.start) bisect(search, right, left, !isSwapped);
    else bisect(search, left, right, isSwapped);
  }
  record(search, first.stop - tail, second.stop - tail, tail, isSwapped);
}

function bisect(search: Search, short: Span, long: Span, isSwapped: boolean): void {
  const middle = findMiddle(search, short, long);
  if (!middle) return;
  const shortHead = part(short, short.start, short.start + middle.shortBefore);
  const longHead = part(long, long.start, long.start + middle.longBefore);
  solve(search, shortHead, longHead, isSwapped);
  const shortTail = part(short, short.stop - middle.shortAfter, short.stop);
  const longTail = part(long, long.stop - middle.longAfter, long.stop);
  solve(search, shortTail, longTail, isSwapped);
}

/** A longest common subsequence, closed by an empty run at the end of both sequences. */
export function commonRuns(a: ReadonlyArray<defined>, b: ReadonlyArray<defined>): CommonRun[] {
  const search: Search = { runs: [], steps: 0 };
  solve(
    search,
    { items: a, start: 0, stop: a.size() },
    { items: b, start: 0, stop: b.size() },
    false,
  );
  search.runs.push({ a: a.size(), b: b.size(), length: 0 });
  return search.runs;
}
