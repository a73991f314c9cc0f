import type { Behaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";
import { fail } from "../../../kernel/errors";
import { reportedBudget, setRate } from "./budgets";
import { describedBy } from "../cloud/answers";
import { optionsArgument } from "../cloud/arguments";
import { pagesOf } from "../cloud/pages";
import { byName, pageSizeArgument } from "./pages";
import { requireServer } from "./requests";
import { bucketNamed, standardNames } from "../../../cloud/data-stores/storage";
import { checkName, storeNode } from "./stores";

/** No script can ask for this name, so the default store shares its keys with no other. */
const GLOBAL_STORE = "";

function open(name: unknown, scope: unknown, isOrdered: boolean, hasAllScopes = false): Instance {
  requireServer();
  const storeName = checkName("DataStore name", stringArgument(name, 1));
  const scopeName = stringArgument(scope ?? "global", 2);
  if (hasAllScopes && scopeName !== "") fail("With AllScopes, the scope must be an empty string");
  const chosen = hasAllScopes ? undefined : checkName("Scope", scopeName);
  return handleOf(storeNode(storeName, chosen, isOrdered));
}

const STORE_NAMES = {
  request: { method: "ListDataStoresAsync", isOrdered: false } as const,
  all: standardNames,
  scope: "",
  isListed: (name: string) =>
    name !== GLOBAL_STORE && !bucketNamed(name, false).histories.isEmpty(),
};

function listStores(_: Node, prefix: unknown, pageSize: unknown, cursor: unknown): Instance {
  return pagesOf<string>("DataStoreListingPages", {
    ...byName(STORE_NAMES, prefix, cursor),
    pageSize: pageSizeArgument(pageSize, 2, 32),
    present: (name) => {
      const { created, updated } = bucketNamed(name, false);
      const properties = { DataStoreName: name, CreatedTime: created, UpdatedTime: updated };
      return describedBy("DataStoreInfo", properties);
    },
  });
}

export function requestTypeArgument(value: unknown): string {
  return enumArgument("DataStoreRequestType", value, 1).Name;
}

export const behaviours: Record<string, Behaviour> = {
  DataStoreService: {
    methods: {
      GetDataStore: (_, name, scope, options) => {
        const chosen = optionsArgument("DataStoreOptions", options, 3);
        return open(name, scope, false, chosen && readProperty<boolean>(chosen, "AllScopes"));
      },
      GetOrderedDataStore: (_, name, scope) => open(name, scope, true),
      GetGlobalDataStore: () => {
        requireServer();
        return handleOf(storeNode(GLOBAL_STORE, "u", false));
      },
      ListDataStoresAsync: listStores,
      GetRequestBudgetForRequestType: (_, kind) => reportedBudget(requestTypeArgument(kind)),
      SetRateLimitForRequestType: (_, kind, base, perPlayer) =>
        setRate(requestTypeArgument(kind), numberArgument(base, 2), numberArgument(perPlayer, 3)),
    },
  },
};
