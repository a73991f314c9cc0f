import { currentSide } from "../../kernel/owners";
import { type Datatype, defineDatatype } from "./define";
import { checkEnumItem } from "./enum";

interface Data {
  /** In the enum's order, each once. */
  items: EnumItem[];
}

// prettier-ignore
const BEYOND_GAMES = new Set<string>([
  "Plugin", "LocalUser", "WritePlayer", "RobloxScript", "RobloxEngine", "InternalTest",
  "PluginOrOpenCloud", "Assistant", "RemoteCommand",
]);

function allCapabilities(): EnumItem[] {
  return Enum.SecurityCapability.GetEnumItems();
}

function create(has: (item: EnumItem) => boolean): SecurityCapabilities {
  return capabilities.create({ items: allCapabilities().filter(has) });
}

/** The arguments are items or one set of them. */
function checkItems(args: unknown[]): EnumItem[] {
  return (
    capabilities.match(args[0])?.items ??
    (args as defined[]).map((item) => checkEnumItem("SecurityCapability", item))
  );
}

function describe({ items }: Data): string {
  return items.map((item) => item.Name).join(" | ");
}

const capabilities: Datatype<SecurityCapabilities, Data> = defineDatatype({
  name: "SecurityCapabilities",
  methods: {
    Add: ({ items }, ...args) => {
      const added = checkItems(args);
      return create((item) => items.includes(item) || added.includes(item));
    },
    Remove: ({ items }, ...args) => {
      const removed = checkItems(args);
      return create((item) => items.includes(item) && !removed.includes(item));
    },
    Contains: ({ items }, ...args) => checkItems(args).every((item) => items.includes(item)),
  },
  equals: (left, right) => describe(left) === describe(right),
  describe,
});

export const library = table.freeze({
  new: (...args: unknown[]): SecurityCapabilities => {
    const chosen = checkItems(args);
    return create((item) => chosen.includes(item));
  },
  // No script is sandboxed here.
  fromCurrent: (): SecurityCapabilities =>
    create((item) => currentSide().kind === "own" || !BEYOND_GAMES.has(item.Name)),
});
