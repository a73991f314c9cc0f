import type { EnumFacts } from "../../../types/reflection";
import { fetchData } from "../../host";
import { fail } from "../../kernel/errors";
import { checkNumber, checkString } from "./arguments";
import { type Datatype, defineDatatype, notAMember } from "./define";

interface EnumData {
  name: string;
  facts: EnumFacts;
  /** Each item is made once, when first used, so that it can be a table's key. */
  made: Map<string, EnumItem>;
  namesByValue?: Map<number, string>;
}

interface ItemData {
  Name: string;
  Value: number;
  enumName: string;
}

const enums = new Map<string, Enum>();

const describeItem = (item: ItemData) => `Enum.${item.enumName}.${item.Name}`;

const itemType = defineDatatype<EnumItem, ItemData>({
  name: "EnumItem",
  fields: ["Name", "Value"],
  getters: { EnumType: (item) => enums.get(item.enumName) },
  methods: { IsA: (item, name) => item.enumName === checkString(name, 2, "IsA") },
  equals: "identity",
  describe: describeItem,
  index: (item, key) => notAMember(key, `"${describeItem(item)}"`),
});

function itemNamed(owner: EnumData, spelling: string): EnumItem | undefined {
  const name = owner.facts.aliases?.[spelling] ?? spelling;
  let item = owner.made.get(name);
  if (!item && name in owner.facts.items) {
    item = itemType.create({ Name: name, Value: owner.facts.items[name], enumName: owner.name });
    owner.made.set(name, item);
  }
  return item;
}

function sortedNames({ items }: EnumFacts): string[] {
  const names: string[] = [];
  for (const [name] of pairs(items)) names.push(name);
  return names.sort((a, b) => (items[a] === items[b] ? a < b : items[a] < items[b]));
}

function itemValued(owner: EnumData, value: number): EnumItem | undefined {
  owner.namesByValue ??= new Map(
    sortedNames(owner.facts).map((name) => [owner.facts.items[name], name]),
  );
  const name = owner.namesByValue.get(value);
  return name === undefined ? undefined : itemNamed(owner, name);
}

const enumType: Datatype<Enum, EnumData> = defineDatatype({
  name: "Enum",
  methods: {
    GetEnumItems: (owner) => sortedNames(owner.facts).map((name) => itemNamed(owner, name)!),
    FromName: (owner, name) => itemNamed(owner, checkString(name, 2, "FromName")),
    FromValue: (owner, value) => itemValued(owner, checkNumber(value, 2, "FromValue")),
  },
  describe: (owner) => owner.name,
  index: (owner, key) => itemNamed(owner, key as string) ?? notAMember(key, `"Enum.${owner.name}"`),
});

function enumNamed(name: string): Enum | undefined {
  if (!enums.has(name)) {
    const facts = fetchData(`enum/${name}`);
    if (facts) enums.set(name, enumType.create({ name, facts, made: new Map() }));
  }
  return enums.get(name);
}

/** The item of that enum that `value` is, names or numbers. */
export function toEnumItem(enumName: string, value: unknown): EnumItem | undefined {
  const item = itemType.match(value);
  if (item) return item.enumName === enumName ? (value as EnumItem) : undefined;
  const owner = enumType.match(enumNamed(enumName));
  if (owner && typeIs(value, "string")) return itemNamed(owner, value);
  if (owner && typeIs(value, "number")) return itemValued(owner, value);
  return undefined;
}

/** Unlike members of instances, datatypes take only the item itself. */
export function checkEnumItem(enumName: string, value: unknown): EnumItem {
  const given = itemType.match(value)?.enumName ?? fail(`Invalid value for enum '${enumName}'`);
  if (given !== enumName) fail(`Invalid type '${given}' for enum '${enumName}'`);
  return value as EnumItem;
}

export const library = defineDatatype<Enums, object>({
  name: "Enums",
  methods: { GetEnums: () => fetchData("enums").map((name) => enumNamed(name)!) },
  index: (_, key) =>
    (typeIs(key, "string") ? enumNamed(key) : undefined) ?? notAMember(key, '"Enum"'),
}).create({});
