// Properties that layout computes. Layout itself loads only when one is read or listened to.
import { importModule } from "../host";
import type { Behaviour } from "../instances/behaviour";
import type { ComputedName } from "../layout/properties";
import type { Properties } from "./views";

let computed: typeof import("../layout/properties") | undefined;

/** Adds computed properties, and their signals, to a class's behaviour. */
export function measured(names: ComputedName[], base: Behaviour = {}): Behaviour {
  const properties: Properties = { ...base.properties };
  for (const name of names) {
    properties[name] = {
      ...base.properties?.[name],
      get: (node) => (computed ??= importModule("layout/properties"))!.COMPUTED[name](node),
    };
  }
  return {
    ...base,
    properties,
    observed: (node, property) => {
      for (const name of names) {
        if (property !== undefined && property !== name) continue;
        importModule<typeof import("../layout/signals")>("layout/signals").track(node, name);
      }
    },
  };
}
