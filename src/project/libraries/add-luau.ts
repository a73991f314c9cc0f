// Gives a Luau project our libraries, as Wally packages to depend on by path.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { VENDOR } from "./add";
import { librariesFor, luauPackagesFolder, SCOPE } from "./catalogue";
import { libraryError } from "./errors";

/** Copies each into the project, and returns their folders. */
export function vendorLuauPackages(project: string, operands: string[]): string[] {
  const names = librariesFor(operands).map(({ name }) => name.slice(SCOPE.length + 1));
  const missing = names.find((name) => !existsSync(join(luauPackagesFolder, name)));
  if (missing) throw libraryError("not-for-luau", missing, readdirSync(luauPackagesFolder).sort());
  return names.map((name) => {
    const folder = join(project, VENDOR, `studless-${name}`);
    rmSync(join(folder, "out"), { recursive: true, force: true });
    cpSync(join(luauPackagesFolder, name), folder, { recursive: true });
    return folder;
  });
}
