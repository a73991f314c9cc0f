// Properties that layout computes. Layout itself loads only when one is read or listened to.
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import type { ComputedName } from "../../gui/layout/properties";
import type { Properties } from "../../tree/views";

let computed: typeof import("../../gui/layout/properties") | undefined;

/** Adds computed properties, and their signals, to a class's behaviour. */
export function measured(names: ComputedName[], base: Behaviour = {}): Behaviour {
  const properties: Properties = { ...base.properties };
  for (const name of names) {
    properties[name] = {
      ...base.properties?.[name],
      get: (node) =>
        (computed ??= importModule("side/gui/layout/properties"))!.COMPUTED[name](node),
    };
  }
  return {
    ...base,
    properties,
    observed: (node, property) => {
      for (const name of names) {
        if (property !== undefined && property !== name) continue;
        importModule<typeof import("../../gui/layout/signals")>("side/gui/layout/signals").track(
          node,
          name,
        );
      }
    },
  };
}
