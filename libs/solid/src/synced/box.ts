// A mutable whose contents travel.
import type { Table } from "../../../shared/replication/protocol";
import { createEffect, createMutable, createRoot, reconcile } from "../../../signals/src";
import { runWithOwner, trackAll, withoutWrap } from "../../../signals/src";

export interface Box {
  /** What the game is given. */
  readonly read: () => unknown;
  /** The table behind that, untracked. */
  readonly raw: () => unknown;
  readonly assign: (data: unknown) => void;
}

/** Views are frozen, and a mutable would hold frozen tables as they are. */
function thawed(value: unknown): unknown {
  if (!typeIs(value, "table") || getmetatable(value) !== undefined) return value;
  const copy: Table = new Map();
  for (const [key, inner] of value as Table) copy.set(key, thawed(inner));
  return copy;
}

/** `onChange` is called in the frame after a write, at any depth. */
export function createBox(initial: unknown, onChange: () => void): Box {
  const mutable = createMutable({ data: thawed(initial) });
  // Tracking everything takes as long as the value is large, so it is not done for each write.
  const watch = (): unknown =>
    runWithOwner(undefined, () =>
      createRoot((dispose) =>
        createEffect((hasRun) => {
          if (!hasRun) trackAll(mutable);
          else {
            dispose();
            task.delay(0, () => {
              watch();
              onChange();
            });
          }
          return true;
        }, false),
      ),
    );
  watch();
  return {
    read: () => mutable.data,
    raw: () => withoutWrap(mutable).data,
    assign: (data) => reconcile(mutable, { data: thawed(data) }),
  };
}
