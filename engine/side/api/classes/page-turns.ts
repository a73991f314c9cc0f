// Moving between a UIPageLayout's pages, and the events that tell of it.
import { announceChange, fireEvent } from "../../tree/events";
import { handleOf, nodeArgument } from "../../tree/handle";
import { fullNameOf, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { numberArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { cancel, createPlayback, play, playbackOf } from "../tweens/playback";
import { sortItems } from "../../gui/layout/arrangement";
import { cellOf, invalidate } from "../../gui/layout/cells";
import { bookmarkOf, currentIndex, nearestTurn } from "../../gui/layout/page";
import { placementOf } from "../../gui/layout/placement";
import { isInLayer } from "../../gui/layout/properties";
import { settleLayout, track } from "../../gui/layout/signals";
import { visibleChildren } from "../../gui/layout/sizes";
import { finite, TOLERANCE } from "../../gui/layout/units";

const TURN = "CurrentPage";

function pagesOf(layout: Node): Node[] {
  return layout.parent ? sortItems(layout, visibleChildren(layout.parent)) : [];
}

export function currentPage(layout: Node): Node | undefined {
  const pages = pagesOf(layout);
  const bookmark = bookmarkOf(layout);
  const index = currentIndex(layout, pages);
  // Until the first turn, the current page is whichever comes first.
  if (bookmark.page || bookmark.index > 0) {
    bookmark.page = pages[index];
    bookmark.index = index;
  }
  return pages[index];
}

function setLag(layout: Node, lag: number): void {
  bookmarkOf(layout).lag = lag;
  invalidate(layout.parent);
}

function animate(layout: Node, lag: number): void {
  const info = new TweenInfo(
    readProperty(layout, "TweenTime"),
    readProperty<Enum.EasingStyle>(layout, "EasingStyle"),
    readProperty<Enum.EasingDirection>(layout, "EasingDirection"),
  );
  const begin = () => (alpha: number) => setLag(layout, lag * (1 - alpha));
  const playback = createPlayback(layout, info, [{ name: TURN, begin }], (state) => {
    if (state !== "Completed") return;
    settleLayout();
    const page = currentPage(layout);
    if (page) fireEvent(layout, "Stopped", pack(handleOf(page)));
  });
  play(playback);
}

/** Without `isDirected`, a circular layout takes the shorter way. Says whether the page changed. */
function turn(layout: Node, pages: Node[], steps: number, isDirected: boolean): boolean {
  const from = currentIndex(layout, pages);
  const index = (from + steps) % pages.size();
  const bookmark = bookmarkOf(layout);
  bookmark.page = pages[index];
  bookmark.index = index;
  if (index === from) return false;

  let lag = bookmark.lag - steps;
  if (!isDirected && readProperty<boolean>(layout, "Circular"))
    lag = -nearestTurn(-lag, pages.size());
  const running = playbackOf(layout, TURN);
  if (running) cancel(running);
  const isAnimated = readProperty<boolean>(layout, "Animated");
  setLag(layout, isAnimated ? lag : 0);
  if (isAnimated) animate(layout, lag);
  layout.layout?.settled?.();
  return true;
}

/** `Next` and `Previous`. Says whether there was a page to turn to. */
export function turnBy(layout: Node, step: number): boolean {
  const pages = pagesOf(layout);
  const wanted = currentIndex(layout, pages) + step;
  const exists = readProperty<boolean>(layout, "Circular") || pages[wanted] !== undefined;
  return exists && !pages.isEmpty() && turn(layout, pages, step, true);
}

export function jumpToIndex(layout: Node, index: unknown): void {
  const [whole] = math.modf(finite(numberArgument(index, 1)));
  const pages = pagesOf(layout);
  if (!pages.isEmpty())
    turn(layout, pages, (whole % pages.size()) - currentIndex(layout, pages), false);
}

export function jumpTo(layout: Node, instance: unknown): void {
  const page = nodeArgument(instance, 1);
  const index = pagesOf(layout).indexOf(page);
  if (index < 0) {
    fail(
      `${fullNameOf(page)} is not a page of ${fullNameOf(layout)}: it must be a visible sibling`,
    );
  }
  jumpToIndex(layout, index);
}

function pagesInView(layout: Node): Node[] {
  if (!isInLayer(layout)) return [];
  const view = placementOf(layout.parent!).box;
  return pagesOf(layout).filter((page) => {
    const { x, y, width, height } = placementOf(page).box;
    return (
      math.min(x + width, view.x + view.width) - math.max(x, view.x) > TOLERANCE &&
      math.min(y + height, view.y + view.height) - math.max(y, view.y) > TOLERANCE
    );
  });
}

/** Keeps `PageEnter`, `PageLeave` and the signal of `CurrentPage` firing from now on. */
export function watchPages(layout: Node): void {
  const cell = cellOf(layout);
  if (cell.settled) return;
  let current = currentPage(layout);
  let shown = pagesInView(layout);
  cell.settled = () => {
    const pageBefore = current;
    const before = shown;
    current = currentPage(layout);
    const now = (shown = pagesInView(layout));
    if (current !== pageBefore) announceChange(layout, "CurrentPage");
    const fireFor = (event: string, pages: Node[], except: Node[]) => {
      for (const page of pages)
        if (!except.includes(page)) fireEvent(layout, event, pack(handleOf(page)));
    };
    fireFor("PageLeave", before, now);
    fireFor("PageEnter", now, before);
  };
  track(layout, "AbsoluteContentSize");
}
