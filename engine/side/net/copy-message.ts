import type { Args } from "../../kernel/varargs";
import type { Message } from "../tree/peers";

type Translate = (instance: Instance) => Instance | undefined;

function copy(value: unknown, translate: Translate | undefined): unknown {
  const kind = typeOf(value);
  if (kind === "Instance") return translate ? translate(value as Instance) : value;
  if (kind === "InstanceHandle")
    return new InstanceHandle(copy((value as InstanceHandle).Get(), translate));
  if (kind === "buffer") return buffer.fromstring(buffer.tostring(value as buffer));
  if (kind !== "table") return value;
  const copied = table.clone(value as object) as Map<unknown, unknown>;
  for (const [key, field] of value as Map<unknown, unknown>) {
    if (!typeIs(field, "number") && !typeIs(field, "string"))
      copied.set(key, copy(field, translate));
  }
  return copied;
}

/** A message that shares nothing with the original. `translate` gives the receiver's instances. */
export function copyMessage(message: Message, translate?: Translate): Message {
  const copied = table.clone(message);
  copied.args = copy(message.args, translate) as Args;
  return copied;
}
