// An entry of its own: `@studless/solid/out/flamework`. It needs @flamework/components.
import { BaseComponent } from "@flamework/components";
import { apply, type Args, spread, variadic } from "../../shared/varargs";
import { createRoot, getOwner, type Owner, runWithOwner } from "../../signals/src";
import { InstanceContext, spawnHandler } from "./elements/context";

const LIFECYCLE = ["onInit", "onStart", "onTick", "onPhysics", "onRender"];

/** Calls a method under `owner`, and waits for it: Flamework does, and it may yield. */
function callUnder(owner: Owner, method: Callback, args: Args): LuaTuple<unknown[]> {
  let outcome: Args | undefined;
  let waiter: thread | undefined = undefined;
  spawnHandler(owner, () => {
    outcome = apply(
      () => xpcall(() => spread(apply(method, args)), debug.traceback as Callback),
      [],
    );
    if (waiter && coroutine.status(waiter) === "suspended") task.spawn(waiter);
  });
  waiter = coroutine.running();
  while (!outcome) coroutine.yield();
  return outcome[0] === true ? spread(outcome, 2) : error(outcome[1], 0);
}

/** Gives an object an owner for its lifecycle methods, which its `destroy` disposes. */
function makeReactive(object: object, instance?: Instance): Owner {
  const methods = object as Partial<Record<string, Callback>>;
  const [owner, dispose] = runWithOwner(undefined, () =>
    createRoot((disposeRoot) => {
      if (instance) InstanceContext.populate(instance);
      return [getOwner()!, disposeRoot] as const;
    }),
  );
  for (const name of LIFECYCLE) {
    const method = methods[name];
    if (method) methods[name] = variadic((args) => callUnder(owner, method, args));
  }
  const { destroy } = methods;
  if (destroy) {
    methods.destroy = () => {
      const [ok, problem] = pcall(dispose);
      destroy(object);
      if (!ok) error(problem, 0);
    };
  }
  return owner;
}

/** A service or a controller whose lifecycle methods may make elements and effects. */
export abstract class ReactiveBase {
  readonly owner: Owner = makeReactive(this);
}

/** A component whose lifecycle methods make elements in its instance, which go when it does. */
export abstract class ReactiveComponent<
  Attributes = Record<never, never>,
  I extends Instance = Instance,
> extends BaseComponent<Attributes, I> {
  readonly owner: Owner = makeReactive(this, this.instance);
}
