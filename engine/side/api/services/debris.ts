import type { Behaviour } from "../../tree/behaviour";
import { nodeArgument } from "../../tree/handle";
import { destroy } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { numberArgument } from "../../../kernel/arguments";
import { after } from "../../tree/work";

const MOST_ITEMS = 1000;
const DEFAULT_LIFETIME = 10;

interface Item {
  node: Node;
  timer: Timer;
}

/** Oldest first. */
const items: Item[] = [];

function discard(item: Item): void {
  items.remove(items.indexOf(item));
  cancelTimer(item.timer);
  if (!item.node.isParentLocked) destroy(item.node);
}

export const behaviours: Record<string, Behaviour> = {
  Debris: {
    methods: {
      AddItem: (_, instance, lifetime) => {
        const seconds = numberArgument(lifetime ?? DEFAULT_LIFETIME, 2);
        if (instance === undefined) return;
        const node = nodeArgument(instance, 1);
        const item: Item = { node, timer: after(seconds, () => discard(item)) };
        items.push(item);
        if (items.size() > MOST_ITEMS) discard(items[0]);
      },
    },
  },
};
