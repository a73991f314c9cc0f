import { badArgument } from "../kernel/errors";
import { fire as fireSignal } from "../kernel/signal";
import { variadicAfter } from "../kernel/varargs";
import { signalBehind } from "../values/signal-handles";

/** Fires an event of any side. */
export const fire = variadicAfter((signal: unknown, args) =>
  fireSignal(signalBehind(signal) ?? badArgument(1, "fire", "RBXScriptSignal", signal), args),
);
