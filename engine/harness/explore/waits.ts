// Finds the waits that never end. One that only served a player who has gone harms nobody.
import { type Machine, runningMachines } from "../../game/machines";
import type { Side } from "../../kernel/owners";
import { stackOf } from "../../kernel/stack";
import { type EndlessWait, endlessWaits } from "../../kernel/waits";
import { fullNameOf, type Node } from "../../side/tree/node";
import { departedOf } from "./departed";
import { visitListed } from "./paths";
import { listenersOf, rootsOf } from "./roots";
import { pass, report, type Session } from "./session";

/** A round may have to start before what a script waits for is there. */
const PATIENCE_SECONDS = 120;
const SECONDS_BETWEEN_LOOKS = 10;

interface Stranded {
  side: Side;
  thread: thread;
  call: string;
  stack: string;
}

/** The names of those who joined while a thread was at work, which so does more than serve them. */
const newcomers = new WeakMap<thread, Set<string>>();
let stranded: Stranded[] = [];

export function noteJoin(server: Machine, name: string): void {
  for (const thread of rootsOf(server).threads) {
    newcomers.set(thread, (newcomers.get(thread) ?? new Set<string>()).add(name));
  }
}

/** Notes the threads that wait for an event of a Player or character that is being destroyed. */
export function noteStranded(person: Node): void {
  visitListed(person, (node) =>
    node.signals?.forEach((signal) => {
      for (const thread of listenersOf(signal)) {
        if (!typeIs(thread, "thread") || !newcomers.get(thread)?.has(person.name)) continue;
        const call = `${fullNameOf(node)}.${signal.name}:Wait()`;
        stranded.push({ side: signal.side, thread, call, stack: stackOf(thread) });
      }
    }),
  );
}

export function forgetStranded(): void {
  stranded = [];
}

function isStillStranded({ side, thread, stack }: Stranded): boolean {
  const machine = runningMachines.find((each) => each.side === side);
  if (!machine || coroutine.status(thread) !== "suspended") return false;
  return stackOf(thread) === stack && !rootsOf(machine).threads.includes(thread);
}

function matters(session: Session, { thread, subject, stack, call }: EndlessWait): boolean {
  // A forged call has no script behind it.
  if (stack.match("%S")[0] === undefined) return false;
  if (call.match(":InvokeClient%(%)$")[0] !== undefined) return newcomers.has(thread);
  const node = subject as Node;
  const person = departedOf(session, node);
  return person ? newcomers.get(thread)?.has(person.name) === true : !node.isDestroyed;
}

export function reportWaits(session: Session): void {
  const open = () => endlessWaits().filter((wait) => matters(session, wait));
  // By their order, since a loop may wait anew each round.
  const suspects = new Set(open().map(({ order }) => order));
  const remaining = () => open().filter(({ order }) => suspects.has(order));
  for (let waited = 0; waited < PATIENCE_SECONDS && !remaining().isEmpty();) {
    pass(session, SECONDS_BETWEEN_LOOKS);
    waited += SECONDS_BETWEEN_LOOKS;
  }
  const waits = remaining().map((wait): Stranded => ({ ...wait, side: wait.owner.side }));
  for (const { side, call, stack } of [...waits, ...stranded.filter(isStillStranded)]) {
    report(session, "wait", side.name, `This wait never ends: ${call}\n${stack}`);
  }
}
