import { isCallable } from "../../../shared/values";
import { createBinding } from "../../../signals/src";
import { InstanceContext } from "./context";

type Properties = Record<string, unknown>;

/** What the properties of an instance that we did not make held before we set them. */
export type Originals = Map<string, { readonly value: unknown }>;

const classDefaults = new Map<string, { readonly value: unknown }>();

function classDefault(className: string, name: string): unknown {
  const key = `${className}.${name}`;
  let known = classDefaults.get(key);
  if (!known) {
    const sample = new Instance(className as keyof CreatableInstances);
    known = { value: (sample as unknown as Properties)[name] };
    sample.Destroy();
    classDefaults.set(key, known);
  }
  return known.value;
}

function resetProperty(instance: Instance, name: string, originals?: Originals): void {
  const properties = instance as unknown as Properties;
  if (originals) properties[name] = originals.get(name)?.value;
  else properties[name] = classDefault(instance.ClassName, name);
}

/** Keeps a property at what `read` gives, and at its first value while that is undefined. */
export function bindProperty(
  instance: Instance,
  name: string,
  read: () => unknown,
  originals?: Originals,
): void {
  if (originals && !originals.has(name)) {
    originals.set(name, { value: (instance as unknown as Properties)[name] });
  }
  let isSet = false;
  createBinding(InstanceContext, instance, (target) => {
    let value = read();
    const kind = type(value);
    if ((kind === "function" || kind === "table") && isCallable(value)) value = value();
    if (value !== undefined) (target as unknown as Properties)[name] = value;
    else if (isSet) resetProperty(target, name, originals);
    isSet = value !== undefined;
    return target;
  });
}
