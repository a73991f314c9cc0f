import { printEntries } from "../../../shared/format/collections";
import { isTooDeep } from "../../../shared/format/limits";
import { formatWithinLimits, plugins } from "../../../shared/format/pretty-format";
import { isList } from "../../../shared/format/type-of";
import type { FormatOptions, NewPlugin } from "../../../shared/format/types";
import { getProxyValue, isProxy, type Proxy } from "../proxy";

/** About how much of one value a message holds. */
const MAX_BYTES = 10_000;

const proxyPlugin: NewPlugin<Proxy<unknown>> = {
  test: (value) => isProxy(value),
  serialize: (proxy, config, indentation, depth, refs, printer) =>
    printer(getProxyValue(proxy), config, indentation, depth, refs),
};

/** In a sentence, where an Instance is tells more than its properties do. */
const instancePlugin: NewPlugin<Instance> = {
  test: (value) => typeIs(value, "Instance"),
  serialize: (instance) => `${instance.ClassName}(${instance.GetFullName()})`,
};

/** Left to itself the printer shows only the array part, as Jest Roblox does. */
const mixedTablePlugin: NewPlugin<object> = {
  test: (value) => typeIs(value, "table") && rawget(value, 1) !== undefined && !isList(value),
  serialize: (mixed, config, indentation, depth, refs, printer) => {
    if (refs.some((outer) => rawequal(outer, mixed))) return "[Circular]";
    if (isTooDeep(config, depth + 1)) return "[Table]";
    return `{${printEntries(mixed, config, indentation, depth + 1, [...refs, mixed], printer)}}`;
  },
};

const OPTIONS: FormatOptions = {
  min: true,
  callToJSON: false,
  plugins: [proxyPlugin, instancePlugin, plugins.AsymmetricMatcher, mixedTablePlugin],
};

/** Any value on one line. */
export function show(value: unknown): string {
  const [isPrinted, printed] = pcall(formatWithinLimits, value, OPTIONS, MAX_BYTES);
  // A metamethod that throws must not hide the failure that is being reported.
  return isPrinted ? printed.text : `[unprintable ${typeOf(value)}]`;
}

/** As `show`, but a string stays as it is. */
export function asText(value: unknown): string {
  return typeIs(value, "string") ? value : show(value);
}
