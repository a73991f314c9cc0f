import { misuse } from "../../../shared/misuse";
import { callWithInstance, withInstance } from "./calls";

/** `value` is the arguments, a lone argument, or a function that is given the method. */
export function callMethod(instance: Instance, name: string, value: unknown): void {
  const method = (instance as unknown as Record<string, unknown>)[name];
  if (!typeIs(method, "function")) misuse(`${name} is not a method of ${instance.ClassName}`);
  if (typeIs(value, "function")) value(withInstance(method, instance));
  else if (typeIs(value, "table")) callWithInstance(method, instance, value);
  else method(instance, value);
}
