import { misuse } from "../../../shared/misuse";
import { insert } from "../elements/mount";
import { InstanceContext } from "../elements/context";
import type { Element } from "../elements/element";
import { branch } from "./branch";

/** Mounts its children in another instance, or nowhere while there is none. Contexts still reach them. */
export function Portal(props: { Mount: Instance | undefined; Children?: Element }): Element {
  branch(
    () => props.Mount,
    (target) => {
      if (target === undefined) return;
      if (!typeIs(target, "Instance"))
        misuse(`Portal needs an Instance as Mount, got ${typeOf(target)}`);
      InstanceContext.apply(target, () => insert(() => props.Children));
    },
  );
  // What a component returns would be moved into its parent.
  return undefined;
}
