// Each client's screen, and each server's world, at one point of the game.
import type { Ordered, Pictures, Trace } from "../types/trace";
import { byId, countWhile, make, type Point } from "./page";
import { WorldView } from "./world";

type Show = (point: Point) => void;

/** How many pictures had been taken by then. One of the same frame counts if it came before. */
function countAt(pictures: Ordered[], { time, order }: Point): number {
  return countWhile(
    pictures,
    (each) => each.time < time || (each.time === time && each.order <= order),
  );
}

function addFigure(
  { name, spans }: Trace["lanes"][number],
  subject: string,
  content: HTMLElement,
  pictures: Ordered[],
  draw: (count: number) => void,
): Show {
  const [figure, caption] = [make("figure"), make("figcaption")];
  figure.append(caption, content);
  byId("figures").append(figure);
  return (point) => {
    const count = countAt(pictures, point);
    const hasEnded =
      spans.length > 0 && !spans.some(([from, to]) => from <= point.time && point.time <= to);
    caption.textContent = `${name}: ${subject}${hasEnded ? ", at its end" : ""}`;
    figure.hidden = count === 0;
    if (count > 0) draw(count);
  };
}

function screenOf(
  lane: Trace["lanes"][number],
  screens: Pictures["screens"],
  lines: string[],
): Show {
  const image = Object.assign(make("img"), { alt: `The screen of ${lane.name}`, tabIndex: 0 });
  const enlarge = (): void => void image.parentElement?.classList.toggle("large");
  image.onclick = enlarge;
  image.onkeydown = ({ key }) => {
    if (key === "Enter") enlarge();
  };
  let shown = 0;
  return addFigure(lane, "screen", image, screens, (count) => {
    if (count === shown) return;
    shown = count;
    const svg = screens[count - 1]?.lines.map((index) => lines[index]).join("\n") ?? "";
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  });
}

function worldOf(lane: Trace["lanes"][number], changes: Pictures["worlds"]): Show {
  const canvas = Object.assign(make("canvas"), { role: "img" });
  const view = new WorldView(canvas, changes);
  return addFigure(lane, "from above", canvas, changes, (count) => view.draw(count));
}

export function createScene(trace: Trace, { lines, screens, worlds }: Pictures): Show {
  const byLane = <Item extends Ordered>(
    items: Item[],
    create: (lane: Trace["lanes"][number], own: Item[]) => Show,
  ): Show[] =>
    trace.lanes.flatMap((lane, index) => {
      const own = items.filter((item) => item.lane === index);
      return own.length > 0 ? [create(lane, own)] : [];
    });
  const figures = [
    ...byLane(screens, (lane, own) => screenOf(lane, own, lines)),
    ...byLane(worlds, worldOf),
  ];
  return (point) => figures.forEach((show) => show(point));
}
