// Regenerates the table in reflection/ from @rbxts/types and the rbx_reflection_database crate.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EnumFacts } from "../../types/reflection";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { mergeClasses } from "./classes";
import { type Database, readDatabase } from "./database";
import { declaredClasses, declaredEnums } from "./declarations";
import { addDefaults } from "./defaults";
import { addRights } from "./rights";
import { classSignatures } from "./signatures";

function mergeEnums(database: Database): EnumFacts[] {
  const enums = new Map(declaredEnums().map((facts) => [facts.name, facts]));
  for (const [name, stored] of Object.entries(database.Enums)) {
    const facts = enums.get(name) ?? { name, items: {} };
    enums.set(name, facts);
    for (const [item, value] of Object.entries(stored.items).sort(([, a], [, b]) => a - b)) {
      if (!facts.aliases?.[item]) facts.items[item] ??= value;
    }
  }
  return [...enums.values()];
}

function withoutEmptyFields(facts: object): object {
  const isKept = ([key, field]: [string, unknown]): boolean =>
    key === "items" || typeof field !== "object" || Object.keys(field ?? {}).length > 0;
  return Object.fromEntries(Object.entries(facts).filter(isKept));
}

/** Readers bisect the lines, so the order is by code unit and never by locale. */
function writeTable(file: string, rows: { name: string }[]): void {
  const lines = rows
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((row) => `${JSON.stringify(withoutEmptyFields(row))}\n`);
  mkdirSync(join(packageRoot, "reflection"), { recursive: true });
  writeFileSync(join(packageRoot, "reflection", file), lines.join(""));
  console.error(`reflection/${file}: ${lines.length} lines`);
}

if (hasNativeBinary()) {
  const database = readDatabase();
  const declared = declaredClasses();
  const classes = [...mergeClasses(database, declared).values()];
  addRights(classes, declared);
  addDefaults(classes, database);
  writeTable("classes.jsonl", classes);
  writeTable(
    "signatures.jsonl",
    classes.map((facts) => classSignatures(facts, database, declared.get(facts.name))),
  );
  writeTable("enums.jsonl", mergeEnums(database));
} else {
  console.error("Generating the reflection table needs cargo: https://rustup.rs");
  process.exitCode = 1;
}
