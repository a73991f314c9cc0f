export interface ToastOptions {
  /** A toast with the id of one in the queue takes its place, and starts its time again. */
  id?: string;
  title?: string;
  description?: string;
  /** How long it shows. With 0 it stays until it is removed. */
  durationMs?: number;
}

export interface ToastRecord extends ToastOptions {
  readonly id: string;
  readonly createdAtMs: number;
  /** Removed, and shown only for its exit transition. */
  readonly exiting?: boolean;
}

/** How long a removed toast holds its place if nothing reports the end of its exit. */
export const EXIT_FALLBACK_MS = 1000;

export function visibleOf(queue: ToastRecord[], maxVisible: number): ToastRecord[] {
  return queue.filter((_, index) => index < math.max(maxVisible, 1));
}

export function withToast(queue: ToastRecord[], added: ToastRecord): ToastRecord[] {
  if (!queue.some(({ id }) => id === added.id)) return [...queue, added];
  return queue.map((toast) => (toast.id === added.id ? added : toast));
}

/** Chosen toasts that show begin their exit. Those that wait have none to play, and just go. */
export function withoutToasts(
  queue: ToastRecord[],
  maxVisible: number,
  isChosen: (toast: ToastRecord) => boolean,
): ToastRecord[] {
  return queue.mapFiltered((toast, index) => {
    if (!isChosen(toast)) return toast;
    if (index >= maxVisible) return undefined;
    return toast.exiting ? toast : { ...toast, exiting: true };
  });
}
