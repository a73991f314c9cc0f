import { field, metafield } from "../../../shared/equality/shapes";
import { type CustomMethodImpl, extendMethods } from "../extend";
import { printBriefly } from "../message/difference";
import type { ExpectMessageBuilder } from "../message/builder";
import { ARGUMENT, conclude, nameOf, sentence, unless, quickResult } from "./rule";
import { unlessWellFormed } from "./strings";
import type { About } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    /** Calls a function, and asserts that it throws: an error with this text, if any is given. */
    throw<S = T>(this: About<S, Callback>, substring?: string): Assertion<T>;
    throws<S = T>(this: About<S, Callback>, substring?: string): Assertion<T>;
    /** Calls a function, and asserts that it throws an error that this Luau pattern finds. */
    throwMatch<S = T>(this: About<S, Callback>, pattern: string): Assertion<T>;
    throwsMatch<S = T>(this: About<S, Callback>, pattern: string): Assertion<T>;
  }
}

/** Anything can be thrown. A table speaks through `__tostring` or its `message`. */
function textOf(thrown: unknown): string {
  if (!typeIs(thrown, "table") || metafield(thrown, "__tostring") !== undefined) {
    return tostring(thrown);
  }
  const message = field(thrown, "message");
  return typeIs(message, "string") ? message : printBriefly(thrown);
}

function throwing(isPattern: boolean): CustomMethodImpl {
  const messageFor = (actual: unknown, wanted?: string): ExpectMessageBuilder => {
    const kind = isPattern ? `matching /${wanted}/` : `with the substring "${wanted}"`;
    const message = sentence(wanted === undefined ? "throw" : `throw an error ${kind}`);
    return typeIs(actual, "function") ? message.name(nameOf(actual) ?? "the function") : message;
  };

  return (source, actual, wanted?: string) => {
    const refusal =
      unless("function", actual) ??
      (isPattern || wanted !== undefined ? unless("string", wanted, ARGUMENT) : undefined);
    if (refusal !== undefined) return messageFor(actual, wanted).refuse(refusal);

    const [didReturn, thrown] = pcall(actual as Callback) as LuaTuple<[boolean, unknown]>;
    if (didReturn) {
      return (
        quickResult(source, false) ??
        conclude(messageFor(actual, wanted), false, "it did not throw")
      );
    }
    let holds = true;
    if (wanted !== undefined) {
      const text = textOf(thrown);
      const flaw = isPattern ? unlessWellFormed(wanted, text) : undefined;
      if (flaw !== undefined) return messageFor(actual, wanted).refuse(flaw);
      holds = text.find(wanted, 1, !isPattern)[0] !== undefined;
    }
    const result = quickResult(source, holds);
    if (result) return result;
    const message = messageFor(actual, wanted).detail(() => `Error: ${textOf(thrown)}`);
    return conclude(message, holds, holds ? "it did" : "it threw another");
  };
}

const throws = throwing(false);
const throwsMatch = throwing(true);

extendMethods({ throw: throws, throws, throwMatch: throwsMatch, throwsMatch });
