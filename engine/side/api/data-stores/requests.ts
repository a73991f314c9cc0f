// What each request of a data store costs, and its way through the queues.
import type { DataStoreMethod, DataStoreRequest } from "../../../../types/harness";
import { refuse } from "../../../cloud/data-stores/errors";
import { dataStores } from "../../../cloud/data-stores/storage";
import { requireSide } from "../../tree/role";
import { send as sendTo, travel } from "../cloud/requests";
import type { BudgetName } from "./budgets";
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

function costOf({ method, isOrdered, weight }: Request): Cost {
  const { actions, own } = METHODS[method];
  const kind = isOrdered ? "Ordered" : "Standard";
  const budgets = actions.map((action): BudgetName => `${kind}${action}`);
  if (own !== undefined) budgets.push(own);
  const isRead = !actions.isEmpty() && actions.every((each) => each === "Read" || each === "List");
  const queue = `${isOrdered ? "Ordered" : ""}${isRead ? "Get" : "Set"}` as const;
  return { queue, budgets, requests: weight ?? 1 };
}

/** Yields until `serve` has run at the backend, and returns or throws what it does. */
export function send<Result>(request: Request, serve: () => Result): Result {
  requireServer();
  const { method, store, key } = request;
  return sendTo(dataStores, { method, store, key }, serve, () => {
    const isAdmitted = admit(costOf(request));
    travel(dataStores);
    if (!isAdmitted) refuse(METHODS[method].dropped ?? `${method}Throttle`);
  });
}
