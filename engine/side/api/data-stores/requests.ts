// The way of a request: its budget and queue, the trip to the backend, and injected failures.
import type { DataStoreMethod, DataStoreRequest } from "../../../../types/harness";
import { traffic } from "../../../cloud/data-stores/traffic";
import { thisSide } from "../../../host";
import { spawnThread, suspend, wake } from "../../../kernel/threads";
import { requireSide } from "../../tree/role";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { after } from "../../tree/work";
import type { BudgetName } from "./budgets";
import { refuse } from "../../../cloud/data-stores/errors";
import { takeFault } from "../../../cloud/data-stores/faults";
import { admit, type Cost } from "./queues";

type Action = "Read" | "Write" | "List" | "Remove";

interface MethodFacts {
  actions: Action[];
  /** A budget that the method has to itself. */
  own?: BudgetName;
  /** The code for a full queue, where it has one. */
  dropped?: number;
}

export const METHODS: Record<DataStoreMethod, MethodFacts> = {
  GetAsync: { actions: ["Read"], dropped: 301 },
  BatchGetAsync: { actions: ["Read"], dropped: 301 },
  SetAsync: { actions: ["Write"], dropped: 302 },
  IncrementAsync: { actions: ["Write"], dropped: 303 },
  UpdateAsync: { actions: ["Read", "Write"], dropped: 304 },
  GetSortedAsync: { actions: ["List"], dropped: 305 },
  RemoveAsync: { actions: ["Remove"], dropped: 306 },
  GetVersionAsync: { actions: ["Read"], own: "GetVersionAsync" },
  GetVersionAtTimeAsync: { actions: ["Read"] },
  RemoveVersionAsync: { actions: [], own: "RemoveVersionAsync" },
  ListDataStoresAsync: { actions: ["List"] },
  ListKeysAsync: { actions: ["List"] },
  ListVersionsAsync: { actions: ["List"] },
};

export interface Request extends DataStoreRequest {
  isOrdered: boolean;
  /** How many requests it counts as, if not one. */
  weight?: number;
}

export function requireServer(): void {
  requireSide("server", "DataStore can't be accessed from client");
}

/** Yields for one trip to the backend. */
export function travel(): void {
  const thread = coroutine.running();
  after(traffic.latency, () => wake(thread, pack()));
  suspend();
}

function costOf({ method, isOrdered, weight }: Request): Cost {
  const { actions, own } = METHODS[method];
  const kind = isOrdered ? "Ordered" : "Standard";
  const budgets = actions.map((action): BudgetName => `${kind}${action}`);
  if (own !== undefined) budgets.push(own);
  const isRead = !actions.isEmpty() && actions.every((each) => each === "Read" || each === "List");
  const queue = `${isOrdered ? "Ordered" : ""}${isRead ? "Get" : "Set"}` as const;
  return { queue, budgets, requests: weight ?? 1 };
}

function carryOut<Result>(request: Request, serve: () => Result): Result {
  const fault = takeFault(request);
  const isAdmitted = admit(costOf(request));
  travel();
  if (!isAdmitted) refuse(METHODS[request.method].dropped ?? `${request.method}Throttle`);
  if (fault && !fault.isAfter) fail(fault.text);
  const result = serve();
  return fault ? fail(fault.text) : result;
}

/** Yields until `serve` has run at the backend, and returns or throws what it does. */
export function send<Result>(request: Request, serve: () => Result): Result {
  requireServer();
  if (!coroutine.isyieldable()) fail("attempt to yield across metamethod/C-call boundary");
  traffic.sent.push({ method: request.method, store: request.store, key: request.key });
  const caller = coroutine.running();
  const reply: { succeeded?: boolean; result?: unknown } = {};
  // A thread of its own, because cancelling the caller does not call a request back.
  spawnThread(
    () => {
      const [succeeded, result] = pcall(() => carryOut(request, serve));
      reply.succeeded = succeeded;
      reply.result = result;
      wake(caller, pack());
    },
    pack(),
    thisSide.owner,
  );
  while (reply.succeeded === undefined) suspend();
  return reply.succeeded ? (reply.result as Result) : error(reply.result, 0);
}
