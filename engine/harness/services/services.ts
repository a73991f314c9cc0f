// The parts of the harness that stand for Roblox's backend. Each loads when a test first names it.
import type { ServicesHarness } from "../../../types/harness";
import { resetBackends } from "../../cloud/backend";
import { calls } from "../../cloud/calls";
import { importModule } from "../../host";

const MODULES: Record<string, string | undefined> = {
  accounts: "accounts",
  dataStores: "data-stores",
  memoryStores: "memory-stores",
  messaging: "messaging",
  purchases: "purchases",
  teleports: "teleports",
  textChat: "text-chat",
};

const functions: Record<string, unknown> = {
  calls: (wanted) =>
    calls.filter(({ method }) => (wanted ?? method) === method).map((call) => table.clone(call)),
  resetServices: () => {
    // Its module knows the budgets and caches of each server.
    serviceNamed("dataStores");
    resetBackends();
  },
} satisfies Partial<ServicesHarness>;

export function serviceNamed(name: string): unknown {
  const module = MODULES[name];
  return module !== undefined
    ? importModule<{ service: object }>(`harness/services/${module}`).service
    : functions[name];
}
