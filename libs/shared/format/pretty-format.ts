import { newError } from "../error";
import { isList, printEntries, printList } from "./collections";
import { printLeaf } from "./leaves";
import { isTooDeep, MAX_BYTES } from "./limits";
import { asymmetricMatcherPlugin } from "./plugins/asymmetric-matcher";
import { convertAnsiPlugin } from "./plugins/convert-ansi";
import { instancePlugin } from "./plugins/instance";
import { reactElementPlugin, reactTestComponentPlugin } from "./plugins/react";
import { redactStackTracesPlugin } from "./plugins/redact-stack-traces";
import { fieldOf, getType } from "./type-of";
import type { FormatConfig, FormatOptions, NewPlugin, OldPlugin, Plugin, Refs } from "./types";

export type { FormatConfig, FormatOptions, Plugin, Printer } from "./types";

export const plugins = {
  AsymmetricMatcher: asymmetricMatcherPlugin,
  ConvertAnsi: convertAnsiPlugin,
  ReactElement: reactElementPlugin,
  ReactTestComponent: reactTestComponentPlugin,
  RedactStackTraces: redactStackTracesPlugin,
  RobloxInstance: instancePlugin,
};

const DEFAULTS = {
  callToJSON: true,
  escapeRegex: false,
  escapeString: true,
  highlight: false,
  indent: 2,
  maxDepth: math.huge,
  maxWidth: math.huge,
  min: false,
  plugins: [],
  printBasicPrototype: true,
  printFunctionName: true,
  printInstanceDefaults: true,
  printInstanceTags: false,
  redactStackTracesInStrings: false,
  useStyledProperties: false,
};

const PLUGIN_ERROR = "PrettyFormatPluginError";

function configOf(options: FormatOptions): FormatConfig {
  for (const [key] of pairs(options)) {
    if (key !== "compareKeys" && !(key in DEFAULTS)) {
      error(newError(`pretty-format: Unknown option "${key}".`));
    }
  }
  const { min, indent, compareKeys } = options;
  if (min && (indent ?? 0) !== 0) {
    error(newError('pretty-format: Options "min" and "indent" cannot be used together.'));
  }
  return {
    ...DEFAULTS,
    ...options,
    compareKeys: typeIs(compareKeys, "function") ? compareKeys : undefined,
    indent: min ? "" : " ".rep(indent ?? DEFAULTS.indent),
    spacingInner: min ? " " : "\n",
    spacingOuter: min ? "" : "\n",
    room: { bytes: MAX_BYTES, isCut: false },
  };
}

function failInPlugin(problem: unknown): never {
  if (fieldOf(problem, "name") === PLUGIN_ERROR) error(problem);
  error(newError(tostring(fieldOf(problem, "message") ?? problem), PLUGIN_ERROR));
}

function runPlugin(
  plugin: Plugin,
  value: never,
  config: FormatConfig,
  indentation: string,
  depth: number,
  refs: Refs,
): unknown {
  const { serialize } = plugin as Partial<NewPlugin>;
  if (serialize) return serialize(value, config, indentation, depth, refs, printValue);
  const inner = indentation + config.indent;
  return (plugin as OldPlugin).print(
    value,
    (child) => printValue(child, config, indentation, depth, refs),
    (text) => inner + text.split("\n").join(`\n${inner}`),
    { edgeSpacing: config.spacingOuter, min: config.min, spacing: config.spacingInner },
  );
}

function printTable(
  value: object,
  kind: string,
  config: FormatConfig,
  indentation: string,
  depth: number,
  outer: Refs,
  hasCalledToJSON?: boolean,
): string {
  for (const ref of outer) if (rawequal(ref, value)) return "[Circular]";
  if (isTooDeep(config, depth)) return kind === "set" ? "[Set]" : "[Table]";
  const refs = [...outer, value];
  const toJSON = config.callToJSON && !hasCalledToJSON && fieldOf(value, "toJSON");
  if (typeIs(toJSON, "function")) {
    return printValue(toJSON(value), config, indentation, depth, refs, true);
  }
  if (kind === "set") {
    const items = rawget(value, "_array") as defined[];
    return `Set {${printList(items, config, indentation, depth, refs, printValue)}}`;
  }
  if (kind === "map") {
    const entries = rawget(value, "_map") as object;
    return `Map {${printEntries(entries, config, indentation, depth, refs, printValue, true)}}`;
  }
  // Jest Roblox shows only the array part of a mixed table, which lets its other fields go unchecked.
  const printBody = isList(value) ? printList : printEntries;
  const body = printBody(value as defined[], config, indentation, depth, refs, printValue);
  return `${config.printBasicPrototype && !config.min ? "Table " : ""}{${body}}`;
}

function printValue(
  value: unknown,
  config: FormatConfig,
  indentation: string,
  depth: number,
  refs: Refs,
  hasCalledToJSON?: boolean,
): string {
  for (const plugin of config.plugins) {
    const [isTested, isClaimed] = pcall(plugin.test, value);
    if (!isTested) failInPlugin(isClaimed);
    if (isClaimed === undefined || isClaimed === false) continue;
    const [isRun, text] = pcall(
      runPlugin,
      plugin,
      value as never,
      config,
      indentation,
      depth,
      refs,
    );
    if (!isRun) failInPlugin(text);
    if (typeIs(text, "string")) return text;
    const returned = typeOf(text);
    error(
      newError(
        `pretty-format: Plugin must return type "string" but instead returned "${returned}".`,
      ),
    );
  }
  const kind = getType(value);
  return (
    printLeaf(value, kind, config, depth) ??
    printTable(value as object, kind, config, indentation, depth + 1, refs, hasCalledToJSON)
  );
}

/** As `prettyFormat`, and tells whether the value was too large or deep to print whole. */
export function formatWithinLimits(
  value: unknown,
  options: FormatOptions,
  maxBytes = MAX_BYTES,
): { text: string; isCut: boolean } {
  const config = configOf(options);
  config.room.bytes = maxBytes;
  const text = printValue(value, config, "", 0, []);
  return { text, isCut: config.room.isCut };
}

/** Any value as text, as Jest Roblox's pretty-format writes it. */
export function prettyFormat(value: unknown, options: FormatOptions = {}): string {
  return formatWithinLimits(value, options).text;
}
