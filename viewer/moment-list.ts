// The list of moments. Only the rows in view exist, since a game has a great many.
import type { Moment, Trace } from "../types/trace";
import { byId, clockText, countWhile, make, ROW_HEIGHT } from "./page";

const LONGEST_ROW = 300;

export class MomentList {
  moments: Moment[] = [];
  private selected = -1;
  private readonly box = byId("moments");
  private readonly rows = byId("rows");

  constructor(
    private readonly trace: Trace,
    private readonly onPick: (moment: Moment) => void,
  ) {
    this.box.onscroll = () => this.draw();
    this.box.onkeydown = (event) => {
      const page = Math.floor(this.box.clientHeight / ROW_HEIGHT);
      const steps = {
        ArrowUp: -1,
        ArrowDown: 1,
        PageUp: -page,
        PageDown: page,
        Home: -Infinity,
        End: Infinity,
      };
      const step = steps[event.key as keyof typeof steps] as number | undefined;
      if (step === undefined) return;
      event.preventDefault();
      const moment =
        this.moments[Math.min(Math.max(this.selected + step, 0), this.moments.length - 1)];
      if (moment) onPick(moment);
    };
  }

  setMoments(moments: Moment[]): void {
    this.moments = moments;
    this.rows.style.height = `${moments.length * ROW_HEIGHT}px`;
  }

  /** Selects the last moment that is not after this one in order, and scrolls to it. */
  show(order: number): void {
    this.selected = countWhile(this.moments, (moment) => moment.order <= order) - 1;
    const { scrollTop, clientHeight } = this.box;
    const top = this.selected * ROW_HEIGHT;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight) {
      this.box.scrollTop = top - clientHeight / 2;
    }
    this.draw();
  }

  private draw(): void {
    const first = Math.floor(this.box.scrollTop / ROW_HEIGHT);
    const shown = this.moments.slice(first, first + this.box.clientHeight / ROW_HEIGHT + 2);
    this.rows.replaceChildren(
      ...shown.map((moment, offset) => this.rowFor(moment, first + offset)),
    );
    this.box.setAttribute("aria-activedescendant", `moment-${this.selected}`);
  }

  private rowFor(moment: Moment, index: number): HTMLElement {
    const kind = make("span", moment.type);
    kind.style.color = `var(--${moment.type})`;
    const row = Object.assign(make("div"), {
      id: `moment-${index}`,
      role: "option",
      ariaSelected: String(index === this.selected),
      ariaPosInSet: String(index + 1),
      ariaSetSize: String(this.moments.length),
      onclick: () => this.onPick(moment),
    });
    row.style.top = `${index * ROW_HEIGHT}px`;
    const side = make("span", this.trace.lanes[moment.lane]?.name);
    row.append(
      make("span", clockText(moment.time)),
      side,
      kind,
      make("span", moment.text.slice(0, LONGEST_ROW)),
    );
    return row;
  }
}
