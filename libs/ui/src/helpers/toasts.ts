// A queue of toasts as plain data, for a provider of your own. None changes the list that it is given.
import { EXIT_FALLBACK_MS, type ToastRecord } from "../components/toast/queue";

export interface TimedToast extends ToastRecord {
  readonly visibleAtMs?: number;
  readonly exitStartedAtMs?: number;
}

export {
  visibleOf as getVisibleToasts,
  withToast as enqueueToast,
} from "../components/toast/queue";

export function dequeueToast<Toast extends ToastRecord>(queue: Toast[]): Toast[] {
  return queue.filter((_, index) => index > 0);
}

/** Starts the time of toasts that show, the exit of those that are due, and drops those that left. */
export function pruneExpiredToasts(
  queue: TimedToast[],
  nowMs: number,
  maxVisible: number,
  defaultDurationMs: number,
  exitTimeoutMs = EXIT_FALLBACK_MS,
): TimedToast[] {
  const pruned = queue.mapFiltered((toast, index): TimedToast | undefined => {
    const { durationMs = defaultDurationMs, visibleAtMs, exitStartedAtMs = nowMs } = toast;
    if (toast.exiting) return nowMs - exitStartedAtMs < exitTimeoutMs ? toast : undefined;
    if (index >= math.max(maxVisible, 1)) return toast;
    if (visibleAtMs === undefined) return { ...toast, visibleAtMs: nowMs };
    const isDue = durationMs > 0 && nowMs - visibleAtMs >= durationMs;
    return isDue ? { ...toast, exiting: true, exitStartedAtMs: nowMs } : toast;
  });
  // The same list, so that setting it as state renders nothing.
  return queue.every((toast, index) => toast === pruned[index]) ? queue : pruned;
}
