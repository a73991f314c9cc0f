// The lanes, with a mark for each moment, and the slider under them.
import type { Moment, MomentKind, Trace } from "../types/trace";
import { byId, clockText, colorOf, contextOf, make, ROW_HEIGHT } from "./page";

/** The top and height of each kind's marks in a lane. What matters most is tallest, and drawn last. */
const MARKS: [MomentKind, top: number, height: number][] = [
  ["output", 4, 5],
  ["warning", 4, 5],
  ["remote", 10, 4],
  ["request", 15, 5],
  ["fault", 3, 18],
  ["step", 3, 18],
  ["error", 1, 22],
];

/** Half of the slider's thumb, so that the marks line up with it. */
const MARGIN = 8;

export class Timeline {
  private readonly canvas = byId<HTMLCanvasElement>("marks");
  private readonly slider = byId<HTMLInputElement>("time");
  private marks: ImageData | undefined;

  constructor(
    private readonly trace: Trace,
    onSeek: (time: number) => void,
  ) {
    byId("lanes").append(...trace.lanes.map(({ name }) => make("li", name)));
    this.slider.max = String(trace.duration);
    this.slider.oninput = () => onSeek(this.slider.valueAsNumber);
    this.canvas.onpointerdown = this.canvas.onpointermove = ({ buttons, offsetX }) => {
      const share = (offsetX - MARGIN) / (this.canvas.clientWidth - 2 * MARGIN);
      if (buttons === 1) onSeek(Math.min(Math.max(share, 0), 1) * trace.duration);
    };
  }

  private xOf(time: number): number {
    const width = this.canvas.clientWidth - 2 * MARGIN;
    return MARGIN + Math.round((time / (this.trace.duration || 1)) * width);
  }

  drawMarks(moments: Moment[]): void {
    const { lanes, duration } = this.trace;
    const context = contextOf(this.canvas, Math.max(lanes.length, 1) * ROW_HEIGHT);
    const [left, scale] = [this.xOf(0), (this.xOf(duration) - this.xOf(0)) / (duration || 1)];
    context.fillStyle = colorOf("panel");
    lanes.forEach(({ spans }, lane) => {
      for (const [from, to] of spans.length > 0 ? spans : [[0, duration] as const]) {
        context.fillRect(
          this.xOf(from),
          lane * ROW_HEIGHT + 2,
          (to - from) * scale + 2,
          ROW_HEIGHT - 4,
        );
      }
    });
    for (const [kind, top, height] of MARKS) {
      context.fillStyle = colorOf(kind);
      const drawnAt: number[] = [];
      for (const { type, lane, time } of moments) {
        const x = Math.round(left + time * scale);
        if (type !== kind || drawnAt[lane] === x) continue;
        drawnAt[lane] = x;
        context.fillRect(x, lane * ROW_HEIGHT + top, kind === "error" ? 3 : 2, height);
      }
    }
    this.marks = context.getImageData(0, 0, this.canvas.width || 1, this.canvas.height);
  }

  show(time: number): void {
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    if (this.marks) context.putImageData(this.marks, 0, 0);
    context.fillStyle = colorOf("ink");
    context.fillRect(this.xOf(time), 0, 1, this.canvas.clientHeight);
    this.slider.value = String(time);
    this.slider.ariaValueText = byId("clock").textContent = clockText(time);
  }
}
