import { observeLoads } from "../host";
import { fetchEachChildAlone } from "../side/tree/place";
import { emitEvent } from "../kernel/events";

/** Tells the tool all that a job rests on, including what was loaded before the snapshot. */
export function recordLoads(): { beginJob: () => void } {
  const keys = new Set<string>();
  let isInJob = false;
  fetchEachChildAlone();
  observeLoads((key) => {
    // At once, since a limit may end the job at any moment.
    if (isInJob && !keys.has(key)) emitEvent({ kind: "loaded", keys: [key] });
    keys.add(key);
  });
  return {
    beginJob: () => {
      isInJob = true;
      if (!keys.isEmpty()) emitEvent({ kind: "loaded", keys: [...keys] });
    },
  };
}
