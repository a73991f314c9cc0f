// Draws a server's Workspace from above.
import type { Figure, Pictures, Shape } from "../types/trace";
import { contextOf } from "./page";

type Change = Pictures["worlds"][number];

const HEIGHT = 260;
/** Studs that are shown around the players, at least. */
const REACH = 30;
const TOP = 9;
const COLOR = 10;

/** Where players go. A game's baseplate or sky would leave them too small to see. */
function areaOf(changes: Change[]): { x: number; z: number; reach: number } {
  const figures = changes.flatMap((change) => change.figures);
  const centres = changes.flatMap(({ shapes }) => shapes.map(([, x = 0, z = 0]) => ({ x, z })));
  const points = figures.length > 0 ? figures : centres;
  const range = (axis: "x" | "z"): [middle: number, half: number] => {
    const values = Float64Array.from(points, (point) => point[axis]).sort();
    const [low = 0, high = 0] = [values[0], values.at(-1)];
    return [(low + high) / 2, (high - low) / 2];
  };
  const [[x, wide], [z, deep]] = [range("x"), range("z")];
  return { x, z, reach: Math.max(wide, deep) + REACH };
}

function outline(context: CanvasRenderingContext2D, shape: Shape): void {
  const [, centreX = 0, centreZ = 0] = shape;
  // A box's shadow is walked by its three edges in order of angle, and back again.
  const edges = [3, 5, 7]
    .map((at) => ({ x: shape[at] ?? 0, z: shape[at + 1] ?? 0 }))
    .map(({ x, z }) => (z < 0 || (z === 0 && x < 0) ? { x: -x, z: -z } : { x, z }))
    .sort((a, b) => Math.atan2(a.z + 0, a.x) - Math.atan2(b.z + 0, b.x));
  let x = edges.reduce((sum, edge) => sum - edge.x, centreX);
  let z = edges.reduce((sum, edge) => sum - edge.z, centreZ);
  context.beginPath();
  for (const sign of [2, -2]) {
    for (const edge of edges) context.lineTo((x += sign * edge.x), (z += sign * edge.z));
  }
  context.closePath();
}

function drawFigure(context: CanvasRenderingContext2D, figure: Figure, x: number, y: number): void {
  context.beginPath();
  context.arc(x, y, 5, 0, 2 * Math.PI);
  context.moveTo(x, y);
  context.lineTo(x + 11 * figure.lookX, y + 11 * figure.lookZ);
  Object.assign(context, {
    fillStyle: "#fff",
    strokeStyle: "#000",
    lineWidth: 2,
    lineJoin: "round",
  });
  context.stroke();
  context.fill();
  Object.assign(context, { font: "600 12px system-ui", textAlign: "center", lineWidth: 3 });
  context.strokeText(figure.name, x, y - 12);
  context.fillText(figure.name, x, y - 12);
}

export class WorldView {
  private readonly area;
  private shapes = new Map<number | undefined, Shape>();
  private applied = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly changes: Change[],
  ) {
    this.area = areaOf(changes);
  }

  /** Draws the world after so many of its changes. */
  draw(count: number): void {
    if (count < this.applied) this.applied = 0;
    for (const { isFirst, shapes, removed } of this.changes.slice(this.applied, count)) {
      if (isFirst) this.shapes = new Map();
      for (const shape of shapes) this.shapes.set(shape[0], shape);
      for (const id of removed) this.shapes.delete(id);
    }
    this.applied = count;

    const context = contextOf(this.canvas, HEIGHT);
    const width = this.canvas.clientWidth;
    const scale = Math.min(width, HEIGHT) / 2 / this.area.reach;
    const [left, top] = [width / 2 - this.area.x * scale, HEIGHT / 2 - this.area.z * scale];
    context.fillStyle = "#2b303b";
    context.fillRect(0, 0, width, HEIGHT);
    context.save();
    context.transform(scale, 0, 0, scale, left, top);
    Object.assign(context, { strokeStyle: "#0006", lineWidth: 1 / scale });
    for (const shape of [...this.shapes.values()].sort((a, b) => (a[TOP] ?? 0) - (b[TOP] ?? 0))) {
      context.fillStyle = `#${(shape[COLOR] ?? 0).toString(16).padStart(8, "0")}`;
      outline(context, shape);
      context.fill();
      context.stroke();
    }
    context.restore();
    const figures = this.changes[count - 1]?.figures ?? [];
    for (const each of figures)
      drawFigure(context, each, left + each.x * scale, top + each.z * scale);
    const places = figures.map(({ name, x, z }) => `${name} at ${x}, ${z}`);
    this.canvas.ariaLabel = [`${this.shapes.size} parts`, ...places].join("; ");
  }
}
