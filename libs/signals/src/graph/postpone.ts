// A memo that reads a stale memo runs it there and then, one level deeper. Where there is no room
// for that, the reader's run is abandoned instead, and made again once its source has settled.
import { dropSources } from "./links";
import { type Computation, EFFECT } from "./state";

/** A memo that makes a new source on each run would be put off forever. */
const MAX_RESTARTS = 16;

const restarts = new WeakMap<Computation, { run: number; count: number }>();

function owns(owner: Computation, node: Computation): boolean {
  let host = node.host;
  while (host && host !== owner) host = host.host;
  return host === owner;
}

export function abandonRun(): never {
  error("This memo will be run again", 0);
}

/** Throws out of `reader`, if it can be run again. */
export function requestPostponement(reader: Computation, source: Computation): void {
  if (reader.equals === EFFECT || source.equals === EFFECT || owns(reader, source)) return;
  let tally = restarts.get(reader);
  if (!tally || tally.run !== reader.run) {
    tally = { run: reader.run, count: 0 };
    restarts.set(reader, tally);
  }
  tally.count += 1;
  if (tally.count > MAX_RESTARTS) return;
  // Kept on the node, in case the memo catches what is thrown.
  const failure = reader.failure;
  if (!(failure && failure.awaited)) {
    reader.failure = { problem: undefined, isDue: false, awaited: source, earlier: failure };
  }
  abandonRun();
}

/** Undoes an abandoned run, and gives the source that it waits for. The reader stays `Running`. */
export function acceptPostponement(reader: Computation): Computation | undefined {
  const failure = reader.failure;
  if (!(failure && failure.awaited)) return undefined;
  reader.failure = failure.earlier || false;
  reader.run -= 1;
  dropSources(reader);
  return failure.awaited;
}
