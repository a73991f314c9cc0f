import { misuse } from "../../../shared/misuse";
import { createEffect, createScope, getOwner } from "../../../signals/src";
import { insert } from "./mount";
import { runWithInstance, withHandlerOwner } from "./context";
import type { Element } from "./element";
import { enrolComponent } from "./nesting";

function nameOf(render: Callback): string | undefined {
  const [name] = debug.info(render, "n");
  return name === "" ? undefined : name;
}

/** Runs a component once, untracked, in a scope whose errors carry its name. */
export function component<Props, Result>(
  render: (props: Props) => Result,
  props: Props,
  name?: string,
): Result {
  if (!typeIs(render, "function")) {
    misuse(`${name ?? "A component"} must be a function, not a ${typeOf(render)}`);
  }
  const owner = getOwner();
  if (!owner) return withHandlerOwner(name ?? "A component", () => component(render, props, name));
  enrolComponent(owner);
  return createScope(() => render(props), name ?? nameOf(render));
}

/** Puts its children in `Value`, and not in the element around it. */
export function ProvideInstance(props: { Value: Instance; Children?: Element }): Element {
  createEffect(() => runWithInstance(props.Value, () => insert(() => props.Children)));
}
