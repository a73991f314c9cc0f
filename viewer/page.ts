// What the parts of the page share.
import type { MomentKind, Ordered } from "../types/trace";

export const KINDS: MomentKind[] = [
  "step",
  "error",
  "warning",
  "output",
  "remote",
  "request",
  "fault",
];

/** As `--row` of the style sheet. */
export const ROW_HEIGHT = 24;

/** A point in the game. Within one frame, `order` says how much has happened. */
export type Point = Pick<Ordered, "time" | "order">;

export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** An element that holds text, which is never read as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  text = "",
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export async function unpack<Data>(id: string): Promise<Data> {
  const text = atob(byId(id).textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(stream).json()) as Data;
}

export function clockText(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  const rest = ((hundredths % 6000) / 100).toFixed(2).padStart(5, "0");
  return `${Math.floor(hundredths / 6000)}:${rest}`;
}

/** How many items of a list, from its start, pass a test that only earlier ones pass. */
export function countWhile<Item>(items: Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A canvas cannot read a variable of the style sheet. */
export function colorOf(name: string): string {
  const probe = document.body.appendChild(make("i"));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** Sizes a canvas to the screen's pixels, and clears it. */
export function contextOf(canvas: HTMLCanvasElement, height: number): CanvasRenderingContext2D {
  canvas.style.height = `${height}px`;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
