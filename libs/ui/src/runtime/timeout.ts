import React from "@rbxts/react";
import { useLatest } from "./refs";

/** Calls back after `milliseconds`, unless that is undefined. A change of it or of `key` starts again. */
export function useTimeout(
  callback: () => void,
  milliseconds: number | undefined,
  key?: unknown,
): void {
  const latest = useLatest(callback);
  React.useEffect(() => {
    if (milliseconds === undefined) return;
    let waiting = true;
    const thread = task.delay(milliseconds / 1000, () => {
      waiting = false;
      latest.current();
    });
    // The callback may render and so clean up, and a running thread cannot be cancelled.
    return () => {
      if (waiting) task.cancel(thread);
    };
  }, [milliseconds ?? false, key ?? false]);
}
