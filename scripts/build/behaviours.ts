// Finds which engine modules give each class its behaviour, so that the engine can load just those.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { findClass } from "../../src/project/reflection";
import { packageRoot, toPosix } from "../../src/support/paths";
import { filesBelow } from "./freshness";

const engine = join(packageRoot, "engine");

async function classesIn(file: string): Promise<string[]> {
  const text = readFileSync(file, "utf8");
  if (!text.includes("export const behaviours")) return [];
  const { default: ts } = await import("typescript");
  const table = ts
    .createSourceFile(file, text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .find(({ name }) => name.getText() === "behaviours")?.initializer;
  if (!table || !ts.isObjectLiteralExpression(table)) {
    throw new Error(`${file}: \`behaviours\` must be an object literal`);
  }
  return table.properties.map((property) => {
    const name = property.name?.getText() ?? property.getText();
    if (!findClass(name)) throw new Error(`${file}: \`${name}\` in \`behaviours\` is no class`);
    return name;
  });
}

/** The paths of the modules, by the name of the class. */
export async function behaviourModules(): Promise<Record<string, string[]>> {
  const modules: Record<string, string[]> = {};
  for (const file of filesBelow(join(engine, "side")).filter((each) => each.endsWith(".ts"))) {
    const path = toPosix(relative(engine, file)).replace(/\.ts$/, "");
    for (const name of await classesIn(file)) (modules[name] ??= []).push(path);
  }
  return modules;
}
