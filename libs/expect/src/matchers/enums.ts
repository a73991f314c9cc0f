import type { Table } from "../../../shared/equality/shapes";
import type { EnumValue } from "../types";
import { type CustomMethodImpl, extendMethods } from "../extend";
import { printBriefly } from "../message/difference";
import { conclude, sentence, unless, quickResult } from "./rule";

declare module "../index" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same parameter
  interface Assertion<T> {
    /** Set once `enum` has found the value in it, so that later messages can name members. */
    enum_type?: Record<number, string>;
    /** Asserts that the value is a member of a TypeScript enum, or the one given by value or name. */
    enum<E extends object>(enumType: E, member?: E[keyof E] | keyof E): Assertion<EnumValue<E>>;
  }
}

function nameIn(members: Table, value: unknown): unknown {
  for (const [name, member] of pairs(members)) if (member === value) return name;
  return undefined;
}

function listNames(members: Table): string {
  const names: string[] = [];
  for (const [name] of pairs(members)) names.push(tostring(name));
  return names.sort().join(" | ");
}

const isEnum: CustomMethodImpl = (source, actual, members: Table, member?: defined) => {
  const refusal = unless("table", members, "the enum");
  if (refusal !== undefined) return sentence("be a member of an enum").refuse(refusal);
  const isValue = member === undefined || nameIn(members, member) !== undefined;
  const wanted = isValue ? member : rawget(members, member);
  if (!isValue && wanted === undefined) {
    return sentence(`be a member of (${listNames(members)})`).refuse(
      `the enum has no member ${printBriefly(member)}`,
    );
  }

  const name = nameIn(members, actual);
  if (name !== undefined) source.enum_type = members as unknown as Record<number, string>;
  const holds = wanted === undefined ? name !== undefined : actual === wanted;
  const result = quickResult(source, holds);
  if (result) return result;

  const message = sentence(
    wanted === undefined
      ? `be a member of (${listNames(members)})`
      : `be the enum '${nameIn(members, wanted)}'`,
  );
  if (name !== undefined) message.actualValue(name).actualType(`enum/${typeOf(actual)}`);
  return conclude(message, holds);
};

extendMethods({ enum: isEnum });
