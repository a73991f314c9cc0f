import { readJson } from "../json";

/** The npm packages that a `package.json` asks for, development ones included. */
export function listedPackages(manifest: string): string[] {
  const tables = readJson(manifest);
  return ["dependencies", "devDependencies"]
    .flatMap((table) => tables.get(table).members())
    .map(({ key }) => key);
}
