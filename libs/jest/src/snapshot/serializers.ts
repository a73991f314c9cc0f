import { config } from "../config";
import { printItems } from "../../../shared/format/collections";
import {
  type FormatOptions,
  formatWithinLimits,
  type Plugin,
  plugins,
} from "../../../shared/format/pretty-format";
import { fieldOf } from "../../../shared/format/type-of";
import type { NewPlugin } from "../../../shared/format/types";
import { requireEntry } from "../modules/registry";
import { newError } from "../../../shared/error";

interface Mock {
  getMockName: () => string;
  mock: { calls: defined[]; results: defined[] };
}

const MOCK_FIELDS = ["calls", "results"] as const;

const mockPlugin: NewPlugin<Mock> = {
  test: (value) => fieldOf(value, "_isMockFunction") === true,
  serialize: (value, format, indentation, depth, refs, printer) => {
    const name = value.getMockName();
    const label = name === "jest.fn()" ? "[MockFunction]" : `[MockFunction ${name}]`;
    if (value.mock.calls.isEmpty()) return label;
    const body = printItems(
      MOCK_FIELDS.size(),
      math.huge,
      format,
      indentation,
      depth,
      (index, inner) => {
        const field = MOCK_FIELDS[index];
        return `"${field}": ${printer(value.mock[field], format, inner, depth, refs)}`;
      },
    );
    return `${label} {${body}}`;
  },
};

const BUILT_IN: Plugin[] = [
  mockPlugin,
  plugins.AsymmetricMatcher,
  plugins.ReactElement,
  plugins.ReactTestComponent,
  plugins.RobloxInstance,
];

const added: Plugin[] = [];
let configured: Plugin[] | undefined;

function checked(serializer: unknown, origin: string): Plugin {
  const has = (name: string): boolean => typeIs(fieldOf(serializer, name), "function");
  if (has("test") && (has("serialize") || has("print"))) return serializer as Plugin;
  error(
    newError(`${origin}: A serializer needs a \`test\` function, and \`serialize\` or \`print\``),
  );
}

function fromConfig(entry: defined): Plugin {
  if (!typeIs(entry, "Instance")) return checked(entry, "snapshotSerializers");
  const exported = requireEntry(entry as ModuleScript);
  return checked(fieldOf(exported, "default") ?? exported, entry.GetFullName());
}

/** The serializer that was added last is asked first. */
export function addSerializer(serializer: object): void {
  added.unshift(checked(serializer, "expect.addSnapshotSerializer"));
}

function format(value: unknown, options: FormatOptions): { text: string; isCut: boolean } {
  configured ??= (config.snapshotSerializers ?? []).map(fromConfig);
  const serializers = [...added, ...configured, ...BUILT_IN];
  const defaults = { escapeRegex: true, printFunctionName: false, plugins: serializers };
  return formatWithinLimits(value, { ...defaults, ...options });
}

/** A value as a snapshot holds it. Luau's long strings turn every line ending into `\n`. */
export function serialize(
  value: unknown,
  overrides?: FormatOptions,
): { text: string; isCut: boolean } {
  const { text, isCut } = format(value, { ...config.snapshotFormat, ...overrides });
  return { text: text.gsub("\r\n?", "\n")[0], isCut };
}

export function minify(value: unknown): string {
  return format(value, { min: true }).text;
}
