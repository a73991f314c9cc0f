// Scopes in which the selection steps by order, and not to whatever is nearest.
import { LINKS, type Links, type Orientation } from "./links";
import { canFocus } from "./selection";

export type NavStrategy = "spatial" | "ordered";
export type NavOrientation = Orientation;

export interface NavigationOptions {
  /** `"spatial"` by default. */
  navStrategy?: NavStrategy;
  /** The axis along which an ordered scope steps. Vertical by default. */
  navOrientation?: NavOrientation;
  /** Whether a step past one end of an ordered scope arrives at the other. */
  navWrap?: boolean;
}

function sortedBy<T extends defined>(items: T[], rank: (item: T) => number): T[] {
  const ranked = items.map((item, index) => ({ item, index, rank: rank(item) }));
  ranked.sort((a, b) => (a.rank === b.rank ? a.index < b.index : a.rank < b.rank));
  return ranked.map(({ item }) => item);
}

function collect(parent: Instance, into: GuiObject[]): GuiObject[] {
  const layoutOrderOf = (child: Instance) => (child.IsA("GuiObject") ? child.LayoutOrder : 0);
  for (const child of sortedBy(parent.GetChildren(), layoutOrderOf)) {
    const isControl = child.IsA("GuiObject") && !child.IsA("ScrollingFrame");
    if (isControl && child.Interactable && canFocus(child)) into.push(child);
    collect(child, into);
  }
  return into;
}

/** Points the selected object at the controls before and after it in `root`. */
export function linkInOrder(
  links: Links,
  root: GuiObject,
  selected: GuiObject,
  { navStrategy, navOrientation = "vertical", navWrap }: NavigationOptions,
): void {
  if (navStrategy !== "ordered") return;
  const controls = sortedBy(collect(root, []), (control) => control.SelectionOrder);
  const index = controls.indexOf(selected);
  if (index < 0) return;
  const at = (place: number) => controls[navWrap ? place % controls.size() : place];
  const [back, forward] = LINKS[navOrientation];
  links.set(selected, back, at(index - 1));
  links.set(selected, forward, at(index + 1));
}
