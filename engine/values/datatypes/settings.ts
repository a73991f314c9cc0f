import { type Check, checkBoolean, checkNumber, checkString } from "./arguments";
import { type Definition, defineDatatype } from "./define";
import { checkEnumItem } from "./enum";
import { toInt32 } from "./numbers";

/** A property that scripts may assign. */
export interface Setting {
  initial?: unknown;
  check: Check<unknown>;
}

export type Values = Record<string, unknown>;

export const flag: Setting = { initial: false, check: checkBoolean };

export function text(initial: string): Setting {
  return { initial, check: checkString };
}

export function integer(initial: number): Setting {
  return {
    initial,
    check: (value, position, callee) => toInt32(checkNumber(value, position, callee)),
  };
}

export function choice(initial: EnumItem): Setting {
  const enumName = tostring(initial.EnumType);
  return {
    initial,
    check: (value) => checkEnumItem(enumName, value),
  };
}

export function optional(check: Check<unknown>): Setting {
  return {
    check: (value, position, callee) =>
      value === undefined ? undefined : check(value, position, callee),
  };
}

/**
 * Defines a datatype whose properties are all assignable. Returns its constructor, which takes
 * the values of `parameters` in order.
 */
export function defineSettings(
  definition: Definition<Values>,
  settings: Record<string, Setting>,
  parameters: string[] = [],
): (...args: unknown[]) => unknown {
  const fields: string[] = [];
  const initial: Values = {};
  const setters: Definition<Values>["setters"] = {};
  for (const [name, setting] of pairs(settings)) {
    fields.push(name);
    initial[name] = setting.initial;
    setters[name] = (values, value) => (values[name] = setting.check(value, 3, name));
  }
  const datatype = defineDatatype({
    fields,
    ...definition,
    setters: { ...setters, ...definition.setters },
  });

  return (...args) => {
    const values = { ...initial };
    parameters.forEach((name, at) => {
      values[name] = settings[name].check(args[at] ?? initial[name], at + 1, "new");
    });
    return datatype.create(values);
  };
}
