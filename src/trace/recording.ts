// Gathers the events of one job, or of one test in it, for a trace.
import type { TraceEvent } from "../../types/trace";

export type Recorded = TraceEvent & { order: number };
type Of<Kind> = Extract<Recorded, { kind: Kind }>;

/** A page stays quick to open with this much. The earliest moments give way, and screens thin out. */
const MOST_MOMENTS = 200_000;
const MOST_SCREENS = 3000;

const KINDS = new Set(["moment", "side-started", "side-ended", "screen", "world"]);

export function isTraceEvent(event: { kind: string }): event is TraceEvent {
  return KINDS.has(event.kind);
}

export class Recording {
  moments: Of<"moment">[] = [];
  screens: Of<"screen">[] = [];
  readonly others: Exclude<Recorded, { kind: "moment" | "screen" }>[] = [];
  omitted = 0;
  /** The latest time that anything bore. */
  end = 0;
  private count = 0;
  private running = 0;

  /** Whether a server or client has started and not ended. */
  get hasGame(): boolean {
    return this.running > 0;
  }

  add(event: TraceEvent): void {
    const recorded: Recorded = { ...event, order: this.count++ };
    this.end = Math.max(this.end, event.time);
    if (recorded.kind === "moment") this.addMoment(recorded);
    else if (recorded.kind === "screen") this.addScreen(recorded);
    else this.others.push(recorded);
    if (event.kind === "side-started") this.running++;
    if (event.kind === "side-ended") this.running--;
  }

  /** An error that the tool itself has found, such as a failed assertion. */
  addError(side: string, text: string): void {
    this.add({ kind: "moment", type: "error", side, time: this.end, text, stack: "" });
  }

  private addMoment(moment: Of<"moment">): void {
    if (this.moments.push(moment) <= MOST_MOMENTS) return;
    this.omitted += this.moments.splice(0, MOST_MOMENTS / 4).length;
  }

  private addScreen(screen: Of<"screen">): void {
    if (this.screens.push(screen) <= MOST_SCREENS) return;
    const seen = new Map<string, number>();
    // From the newest back, so that each side keeps its last.
    this.screens = this.screens
      .toReversed()
      .filter(({ side }) => {
        const count = seen.get(side) ?? 0;
        seen.set(side, count + 1);
        return count % 2 === 0;
      })
      .reverse();
  }
}
