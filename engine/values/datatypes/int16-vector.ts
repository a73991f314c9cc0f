import { fail } from "../../kernel/errors";
import { numberOrZero } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { toInt16 } from "./numbers";

type Data = Record<string, number>;

function divide(dividend: number, divisor: number): number {
  return divisor === 0 ? fail("Divide by zero exception") : dividend / divisor;
}

/** The global of a vector of 16-bit integers with these axes. */
export function int16VectorLibrary(name: string, axes: string[]): object {
  function build(component: (axis: string, at: number) => number): unknown {
    const data: Data = {};
    axes.forEach((axis, at) => (data[axis] = toInt16(component(axis, at))));
    return datatype.create(data);
  }

  function operator(combine: (left: number, right: number) => number, takesNumbers = false) {
    const operand = (value: unknown) =>
      takesNumbers && typeIs(value, "number")
        ? { X: value, Y: value, Z: value }
        : datatype.match(value);
    return (left: unknown, right: unknown) => {
      const a: Data | undefined = operand(left);
      const b: Data | undefined = operand(right);
      return a && b && build((axis) => combine(a[axis], b[axis]));
    };
  }

  const aliases: Record<string, string> = {};
  for (const axis of axes) aliases[axis.lower()] = axis;

  const datatype: Datatype<unknown, Data> = defineDatatype<unknown, Data>({
    name,
    fields: axes,
    aliases,
    operators: {
      __add: operator((a, b) => a + b),
      __sub: operator((a, b) => a - b),
      __mul: operator((a, b) => a * b, true),
      __div: operator(divide, true),
    },
    negate: (data) => build((axis) => -data[axis]),
    describe: (data) => axes.map((axis) => data[axis]).join(", "),
  });

  return table.freeze({
    new: (...components: unknown[]) => build((_, at) => math.floor(numberOrZero(components[at]))),
  });
}
