import { misuse } from "../../shared/misuse";
import type { Outcome } from "./outcome";

/** What a future's state was when it was polled. */
export class Poll {
  constructor(private readonly outcome?: Outcome) {}

  isReady(): boolean {
    return this.outcome !== undefined;
  }

  isPending(): boolean {
    return this.outcome === undefined;
  }

  unwrap(): Outcome {
    return (
      this.outcome ?? misuse("poll:unwrap() was called while pending. Check poll:isReady() first")
    );
  }
}

export const PENDING = new Poll();
