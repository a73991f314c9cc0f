// Counts a side's connections, its threads, and the players and characters that it still holds.
import type { Machine } from "../../game/machines";
import { stackOf } from "../../kernel/stack";
import { fullNameOf, type Node } from "../../side/tree/node";
import { departedOf } from "./departed";
import { type Holder, positionOf, visitHeld } from "./heap";
import { rootsOf } from "./roots";
import type { Session } from "./session";

/** Things of one kind in one place. `text` says that they pile up. */
export interface Pile extends Omit<Holder, "label"> {
  text: string;
  /** They are players or characters that have gone. */
  isHeld?: boolean;
  side: string;
  count: number;
}

export function scriptOf(position: string): string {
  return position.gsub(":%d+$", "")[0];
}

/** A variable is reached through whichever of its functions comes first, so its line says nothing. */
function placeOf({ text, position, isHeld }: Omit<Pile, "side" | "count">): string {
  return `${text} ${isHeld ? scriptOf(position) : position}`;
}

function pilesOf(session: Session, machine: Machine): Map<string, Pile> {
  const piles = new Map<string, Pile>();
  const count = (thing: Omit<Pile, "side" | "count">, apart?: object) => {
    const key = `${placeOf(thing)} ${apart}`;
    const pile = piles.get(key) ?? { ...thing, side: machine.side.name, count: 0 };
    pile.count++;
    piles.set(key, pile);
  };

  const roots = rootsOf(machine);
  for (const { node, signal, listener } of roots.connections) {
    const text = `Connections pile up on ${fullNameOf(node)}.${signal.name}`;
    // A connection to each of many coins is no leak, so each signal has its own count.
    count({ text, position: positionOf(listener) }, signal);
  }
  for (const thread of roots.threads) {
    const position = stackOf(thread).match("[^\n]+:%d+")[0] as string | undefined;
    if (position !== undefined) count({ text: "Threads pile up, waiting here", position });
  }
  const counted = new Set<Node>();
  visitHeld(machine, roots, (node, { label, variable, position }) => {
    const person = departedOf(session, node);
    if (!person || counted.has(person)) return;
    counted.add(person);
    const what = person.class.name === "Player" ? "Players who have left" : "Old characters";
    count({ text: `${what} pile up in \`${label}\``, position, variable, isHeld: true });
  });
  return piles;
}

/** The largest pile of each place, among these sides. */
export function takeCensus(session: Session, machines: ReadonlyArray<Machine>): Map<string, Pile> {
  const census = new Map<string, Pile>();
  for (const machine of machines) {
    for (const [, pile] of pilesOf(session, machine)) {
      if (pile.count > (census.get(placeOf(pile))?.count ?? 0)) census.set(placeOf(pile), pile);
    }
  }
  return census;
}
