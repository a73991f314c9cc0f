// Tells which methods each class's behaviour has, for the table in the manual.
import { emitEvent } from "../kernel/events";
import { behaviourOf, classOrStandIn } from "../side/tree/class";
import { BEHAVIOUR_MODULES } from "../values/behaviour-modules";

export function drive(): void {
  for (const [className] of pairs(BEHAVIOUR_MODULES)) {
    const methods: string[] = [];
    for (const [name] of pairs(behaviourOf(classOrStandIn(className)).methods ?? {}))
      methods.push(name);
    emitEvent({ kind: "emulated", className, methods });
  }
}
