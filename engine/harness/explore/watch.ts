// Listens to the game under way: to its errors, its saves, its remote calls and its departures.
import type { SeenCall } from "../../../types/explore";
import type { SentValue } from "../../../types/harness";
import { writeObservers } from "../../cloud/data-stores/storage";
import { type Machine, machineObservers } from "../../game/machines";
import { divertOutput } from "../../kernel/output";
import { currentSide, type Side } from "../../kernel/owners";
import { stackOf } from "../../kernel/stack";
import type { RemoteCall } from "../../side/net/traffic";
import { markDeparted } from "./departed";
import { pathKey, pathOf } from "./paths";
import { judgeWrite } from "./saves";
import { isPlaying, report, type Session } from "./session";
import { toData } from "./values";
import { forgetStranded, noteStranded } from "./waits";

/** Of calls that look alike, bots remember this many. */
const MOST_ALIKE = 4;

let session: Session | undefined;
let lastRefusal: string | undefined;
const callsAlike = new Map<string, number>();

function hearCall(current: Session, { remote, method, args }: RemoteCall): void {
  if (method === "FireClient" || method === "FireAllClients") return;
  // Games often send everything through one remote, with a name first.
  const topic = typeIs(args[0], "string") ? args[0].sub(1, 20) : "";
  const likeness = `${remote.Name} ${method} ${topic}`;
  const count = callsAlike.get(likeness) ?? 0;
  const isForged = () => stackOf(coroutine.running()).match("%S")[0] === undefined;
  if (count >= MOST_ALIKE || isForged()) return;
  callsAlike.set(likeness, count + 1);
  const path = pathOf(remote);
  if (!path) return;
  if (method === "InvokeClient") {
    const isNew = current.questions.every((known) => pathKey(known) !== pathKey(path));
    if (isNew) current.questions.push(path);
    return;
  }
  const data: SentValue[] = [];
  for (const index of $range(0, args.n - 1)) data.push(toData(args[index]));
  const call: SeenCall = { path, args: data };
  current.calls.push(call);
  current.tell({ kind: "call", ...call });
}

machineObservers.push(({ side }: Machine) => {
  const current = session;
  if (!current) return;
  side
    .importModule<typeof import("../../side/net/traffic")>("side/net/traffic")
    .callObservers.push((call) => hearCall(current, call));
  side.importModule<typeof import("../../side/tree/changes")>("side/tree/changes").watchChanges({
    destroy: (node) => markDeparted(current, node) && noteStranded(node),
  });
});

writeObservers.push((write) => {
  const verdict = session && judgeWrite(write);
  if (!verdict) return;
  lastRefusal = verdict.refusal ?? lastRefusal;
  report(session!, "save", currentSide().name, verdict.text);
});

/** A client that has been sent away shows nobody its errors. */
function isSeen({ clients }: Session, side: Side): boolean {
  return [...clients].every(([, client]) => client.machine.side !== side || isPlaying(client));
}

/** Returns what stops the watching. Errors become findings, and are otherwise not shown. */
export function watch(watched: Session, showsOutput: boolean): () => void {
  session = watched;
  lastRefusal = undefined;
  callsAlike.clear();
  forgetStranded();
  divertOutput((level, text, stack) => {
    // An error in an `async` function is only a warning, from the Promise library.
    const isRejection =
      level === "warn" && text.match("^Unhandled Promise rejection")[0] !== undefined;
    if (level !== "uncaught" && !isRejection) return !showsOutput;
    const side = currentSide();
    const isEcho = lastRefusal !== undefined && text.find(lastRefusal, 1, true)[0] !== undefined;
    if (!isEcho && isSeen(watched, side))
      report(watched, "error", side.name, `${text}\n${stack ?? ""}`);
    return true;
  });
  return () => {
    session = undefined;
    divertOutput(undefined);
  };
}
