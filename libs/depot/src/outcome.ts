import { misuse } from "../../shared/misuse";

export type FinalStatus = "committed" | "vetoed" | "failed";

/** What became of a dispatch. */
export interface Outcome {
  readonly status: FinalStatus | "pending";
  /** The error or rejection behind the status `failed`. */
  readonly reason: unknown;
  /** Yields until the status is final, and returns it. */
  await(): FinalStatus;
}

/** The threads that run middleware now, which later dispatches wait for. */
export const middlewareThreads = new Set<thread>();

export class Ticket implements Outcome {
  status: Outcome["status"] = "pending";
  reason: unknown;
  private waiters?: thread[];

  await(): FinalStatus {
    if (this.status !== "pending") return this.status;
    if (middlewareThreads.has(coroutine.running())) {
      misuse(
        "outcome:await: middleware cannot wait for a dispatch, which may be queued behind it. Dispatch without waiting",
      );
    }
    this.waiters ??= [];
    this.waiters.push(coroutine.running());
    coroutine.yield();
    return this.await();
  }

  settle(status: FinalStatus, reason?: unknown): void {
    this.status = status;
    this.reason = reason;
    const waiters = this.waiters;
    this.waiters = undefined;
    if (!waiters) return;
    for (const waiter of waiters) {
      if (coroutine.status(waiter) === "suspended") task.spawn(waiter);
    }
  }
}

/** Shared by all dispatches that meet no middleware. */
export const COMMITTED = new Ticket();
COMMITTED.settle("committed");
table.freeze(COMMITTED);
