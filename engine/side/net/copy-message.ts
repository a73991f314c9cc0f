import { mapArgs } from "../../kernel/varargs";
import type { Message } from "../tree/peers";

type Translate = (instance: Instance) => Instance | undefined;

function copy(value: unknown, translate: Translate | undefined): unknown {
  if (typeIs(value, "Instance")) return translate ? translate(value) : value;
  if (typeIs(value, "InstanceHandle")) return new InstanceHandle(copy(value.Get(), translate));
  if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
  if (!typeIs(value, "table")) return value;
  const copied = table.clone(value) as Map<unknown, unknown>;
  for (const [key, field] of value as Map<unknown, unknown>) {
    if (!typeIs(field, "number") && !typeIs(field, "string"))
      copied.set(key, copy(field, translate));
  }
  return copied;
}

/** A message that shares nothing with the original. `translate` gives the receiver's instances. */
export function copyMessage(message: Message, translate?: Translate): Message {
  return { ...message, args: mapArgs(message.args, (value) => copy(value, translate)) };
}
