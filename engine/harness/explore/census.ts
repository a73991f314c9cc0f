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
  side: string;
  count: number;
}

function pilesOf(session: Session, machine: Machine): Pile[] {
  const piles: Pile[] = [];
  const byPlace = new Map<string, Pile>();
  const count = (text: string, position: string, variable?: string, owner = "") => {
    const place = `${text} ${owner}`;
    if (!byPlace.has(place)) {
      const pile = { text, position, variable, side: machine.side.name, count: 0 };
      byPlace.set(place, pile);
      piles.push(pile);
    }
    byPlace.get(place)!.count++;
  };

  const roots = rootsOf(machine);
  for (const { node, signal, listener } of roots.connections) {
    const position = positionOf(listener);
    // A connection to each of many coins is no leak, so each signal has its own count.
    const text = `Connections pile up on ${fullNameOf(node)}.${signal.name}`;
    count(text, position, undefined, `${position} ${signal}`);
  }
  for (const thread of roots.threads) {
    const position = stackOf(thread).match("[^\n]+:%d+")[0] as string | undefined;
    if (position !== undefined)
      count("Threads pile up, waiting here", position, undefined, position);
  }
  const counted = new Set<Node>();
  visitHeld(machine, roots, (node, { label, variable, position }) => {
    const person = departedOf(session, node);
    if (!person || counted.has(person)) return;
    counted.add(person);
    const what = person.class.name === "Player" ? "Players who have left" : "Old characters";
    count(`${what} pile up in \`${label}\``, position, variable, scriptOf(position));
  });
  return piles;
}

export function scriptOf(position: string): string {
  return position.gsub(":%d+$", "")[0];
}

/** The largest pile of each place, among these sides. */
export function takeCensus(session: Session, machines: ReadonlyArray<Machine>): Map<string, Pile> {
  const census = new Map<string, Pile>();
  for (const machine of machines) {
    for (const pile of pilesOf(session, machine)) {
      // A variable is reached through whichever of its functions comes first.
      const where = pile.text.find("`", 1, true)[0] ? scriptOf(pile.position) : pile.position;
      const place = `${pile.text} ${where}`;
      if (pile.count > (census.get(place)?.count ?? 0)) census.set(place, pile);
    }
  }
  return census;
}
