import { nodeBehind } from "../../../side/tree/handle";
import { isA, type Node } from "../../../side/tree/node";
import { badArgument, fail } from "../../../kernel/errors";

/** The type of each option, as `typeof` names it. Alternatives are joined by " or ". */
export type OptionTypes = Record<string, string | undefined>;

export function checkOptions<Options>(
  options: Options | undefined,
  types: OptionTypes,
  callee: string,
): Partial<Options> {
  if (options === undefined) return {};
  if (!typeIs(options as unknown, "table")) badArgument(2, callee, "table", options);
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const expected = types[key];
    if (expected === undefined) {
      const known: string[] = [];
      for (const [name] of pairs(types)) known.push(name);
      fail(`${callee} has no option "${key}". It takes ${known.sort().join(", ")}`);
    }
    if (!expected.split(" or ").includes(typeOf(value))) {
      fail(`The option ${key} of ${callee} must be of type ${expected}, not ${typeOf(value)}`);
    }
  }
  return options as Partial<Options>;
}

export function checkInstance(value: unknown, className: string, callee: string): Node {
  if (typeIs(value, "string")) {
    fail(
      `invalid argument #1 to '${callee}' (${className} expected, got string)\n\n` +
        "hint: Find the object first, as with `getByText`",
    );
  }
  const node = nodeBehind(value) ?? badArgument(1, callee, className, value);
  if (isA(node, className)) return node;
  fail(`invalid argument #1 to '${callee}' (${className} expected, got ${node.class.name})`);
}

export function checkRange(value: unknown, least: number, most: number, what: string): number {
  if (typeIs(value, "number") && value >= least && value <= most) return value;
  const given = typeIs(value, "number") ? value : typeOf(value);
  fail(`${what} must be a number from ${least} to ${most}, not ${given}`);
}

export function checkSeconds(value: unknown, what: string): number {
  return checkRange(value, 0, 3600, what);
}
