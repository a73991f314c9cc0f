// React never reorders instances, and a layout breaks ties by age. So an item that is added or moved
// would keep its old place, unless its LayoutOrder follows its place among React's children.
import React from "@rbxts/react";
import type { Collection } from "./collection";

/** React has no public way to list instances in its own order. This is its record of an element. */
interface Fiber {
  readonly return_?: Fiber;
  readonly child?: Fiber;
  readonly sibling?: Fiber;
  /** Each element has two, which take turns at being the one on screen. */
  readonly alternate?: Fiber;
  readonly stateNode?: unknown;
  readonly memoizedProps: { LayoutOrder?: unknown };
}

interface Marker {
  props: React.PropsWithChildren;
  _reactInternals: Fiber;
}

/** Only a class component's instance leads to its fiber. */
const MarkerClass = (React.Component as unknown as { extend(name: string): object }).extend("List");
(MarkerClass as { render: Callback }).render = (marker: Marker) => marker.props.children;

function onScreen(fiber: Fiber): Fiber | undefined {
  if (!fiber.return_) return (fiber.stateNode as { current: Fiber } | undefined)?.current;
  let child = onScreen(fiber.return_)?.child;
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling;
  return child;
}

/** The orders that were given here, to tell them from the game's own. */
const given = new WeakMap<GuiObject, number>();

function numberSiblings(list: Collection, top: Fiber): void {
  const byParent = new Map<Instance, GuiObject[]>();
  const holdsItems = new Set<Instance>();
  const ordersItself = new Set<Instance>();

  const visit = (fiber: Fiber): boolean => {
    const { stateNode: node } = fiber;
    const object = typeIs(node, "Instance") && node.IsA("GuiObject") ? node : undefined;
    const isItem = list.itemOf(object) !== undefined;
    let hasItem = isItem;
    for (let child = fiber.child; child && !isItem; child = child.sibling) {
      hasItem = visit(child) || hasItem;
    }
    const parent = object?.Parent;
    if (!object || !parent) return hasItem;
    if (!byParent.has(parent)) byParent.set(parent, []);
    byParent.get(parent)!.push(object);
    if (hasItem) holdsItems.add(parent);
    const isChanged = object.LayoutOrder !== (given.get(object) ?? 0);
    if (isChanged || fiber.memoizedProps.LayoutOrder !== undefined) ordersItself.add(parent);
    return hasItem;
  };
  visit(top);

  for (const parent of holdsItems) {
    if (ordersItself.has(parent)) continue;
    byParent.get(parent)!.forEach((object, order) => {
      object.LayoutOrder = order;
      given.set(object, order);
    });
  }
}

/** Keeps a list's items, and whatever stands among them, in the order of their elements. */
export function InOrder(props: React.PropsWithChildren<{ list: Collection }>): React.Element {
  const marker = React.useRef<Marker>();
  const renumber = () => {
    const top = marker.current && onScreen(marker.current._reactInternals);
    if (top) numberSiblings(props.list, top);
  };
  React.useLayoutEffect(renumber);
  React.useLayoutEffect(() => props.list.onItemsChanged(renumber), []);
  return React.createElement(MarkerClass as never, { ref: marker }, props.children);
}
