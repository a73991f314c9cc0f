import { formatWithinLimits, plugins } from "../../../shared/format/pretty-format";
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

const OPTIONS: FormatOptions = {
  min: true,
  callToJSON: false,
  plugins: [proxyPlugin, instancePlugin, plugins.AsymmetricMatcher],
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
