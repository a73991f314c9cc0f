import type { ClassFacts } from "../../src/project/reflection";
import type { Variant } from "../../src/project/tree";
import { byName } from "./classes";
import { type Database, successorsOf } from "./database";
import { UNRECORDED_DEFAULTS } from "./undeclared";

/** Identities, opaque blobs, and the containers that always start empty. */
const NOISE = ["UniqueId", "BinaryString", "SharedString", "NetAssetRef", "Attributes", "Tags"];

/** Defaults by property, as JSON text so that they compare by value. */
type Defaults = Map<string, string>;

function asScriptsSeeIt(value: Variant): Variant {
  const bytes = value.Color3uint8 as number[] | undefined;
  return bytes ? { Color3: bytes.map((byte) => Math.fround(byte / 255)) } : value;
}

/** What the database saw on a new instance of the class. */
function recordedDefaults(database: Database, className: string): Defaults {
  const recorded = {
    ...UNRECORDED_DEFAULTS[className],
    ...database.Classes[className]?.DefaultProperties,
  };
  // Files hold `TextureContent` alone, but scripts still read `Texture`.
  for (let at = database.Classes[className]; at; at = database.Classes[at.Superclass ?? ""]) {
    for (const [name, property] of Object.entries(at.Properties)) {
      const content = recorded[successorsOf(property)[0] ?? ""]?.Content;
      if (!content) continue;
      const isNumeric = "Value" in property.DataType && property.DataType.Value === "Int64";
      const uri = (content as { Uri?: string }).Uri ?? "";
      recorded[name] ??= isNumeric ? { Int64: Number(/\d*$/.exec(uri)) } : { ContentId: uri };
    }
  }
  return new Map(
    Object.entries(recorded)
      .filter(([, value]) => !NOISE.some((type) => type in value))
      .map(([name, value]) => [name, JSON.stringify(asScriptsSeeIt(value))]),
  );
}

function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** Gives each class the defaults that its superclasses do not. An abstract one takes the commonest. */
export function addDefaults(classes: ClassFacts[], database: Database): void {
  const recorded = new Map(classes.map(({ name }) => [name, recordedDefaults(database, name)]));
  const subclasses = (name?: string): ClassFacts[] =>
    classes.filter((facts) => facts.superclass === name);
  const family = (name: string): string[] => [
    name,
    ...subclasses(name).flatMap((facts) => family(facts.name)),
  ];

  function visit(facts: ClassFacts, inheritedNames: string[], inherited: Defaults): void {
    const names = [...inheritedNames, ...Object.keys(facts.properties ?? {})];
    const relatives = family(facts.name);
    const own: Defaults = new Map();
    for (const name of names) {
      const value =
        recorded.get(facts.name)?.get(name) ??
        commonest(relatives.flatMap((relative) => recorded.get(relative)?.get(name) ?? []));
      if (value !== undefined && value !== inherited.get(name)) own.set(name, value);
    }
    facts.defaults = Object.fromEntries(
      [...own].sort(byName).map(([name, json]) => [name, JSON.parse(json) as Variant]),
    );
    for (const child of subclasses(facts.name))
      visit(child, names, new Map([...inherited, ...own]));
  }

  for (const root of subclasses(undefined)) visit(root, [], new Map());
}
