// The screens of all layers, from back to front.
import { insertInOrder, type Ordered } from "./open-order";

export interface StackedScreen extends Ordered {
  readonly screen: ScreenGui | Frame;
  readonly base: number;
  /** Whether it dims or blocks what is behind it. */
  readonly covers: boolean;
}

const screens: StackedScreen[] = [];
const listeners = new Set<() => void>();

/** Numbers by place in the stack, so that orders stay near their base however long a game runs. */
function renumber(): void {
  screens.forEach(({ screen, base }, index) => {
    if (screen.IsA("ScreenGui")) screen.DisplayOrder = base + index;
    else screen.ZIndex = base + index;
  });
}

/** Returns the function that takes the screen off the stack. */
export function pushScreen(entry: StackedScreen): () => void {
  const announce = () => entry.covers && [...listeners].forEach((listener) => listener());
  insertInOrder(screens, entry);
  renumber();
  announce();
  return () => {
    screens.remove(screens.indexOf(entry));
    announce();
  };
}

export function topCover(): StackedScreen | undefined {
  return screens.filter(({ covers }) => covers).pop();
}

export function onCoverChanged(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
