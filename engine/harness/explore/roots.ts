// What keeps a side's scripts alive: its connections, its waiting threads, and its callbacks.
import type { Machine } from "../../game/machines";
import { luauDebug } from "../../kernel/builtins";
import { hasStopped } from "../../kernel/owners";
import type { Signal } from "../../kernel/signal";
import { liveTimers } from "../../kernel/timers";
import type { Node } from "../../side/tree/node";
import { visitMade } from "./paths";

export interface Roots {
  connections: { node: Node; signal: Signal; listener: Callback }[];
  threads: thread[];
  callbacks: Callback[];
}

export function isScriptCode(callback: Callback): boolean {
  const [source] = luauDebug.info(callback, "s");
  return source !== "[C]" && source.sub(1, 9) !== "studless/";
}

export function listenersOf({ connections }: Signal): Array<Callback | thread> {
  return connections.mapFiltered(({ connected, owner, listener }) =>
    connected && !hasStopped(owner) ? listener : undefined,
  );
}

export function rootsOf(machine: Machine): Roots {
  const roots: Roots = { connections: [], threads: [], callbacks: [] };
  for (const { owner, thread } of liveTimers()) {
    if (thread && owner.side === machine.side) roots.threads.push(thread);
  }
  visitMade(machine, (node) => {
    node.signals?.forEach((signal) => {
      for (const listener of listenersOf(signal)) {
        if (typeIs(listener, "thread")) roots.threads.push(listener);
        else if (isScriptCode(listener)) roots.connections.push({ node, signal, listener });
      }
    });
    if (node.class.name.sub(-8) !== "Function") return;
    node.values?.forEach((value) => typeIs(value, "function") && roots.callbacks.push(value));
  });
  return roots;
}
