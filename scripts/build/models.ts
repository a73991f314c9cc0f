import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { libraryNames } from "./libraries";

/** The libraries that also serve plain Luau. */
export function luauLibraryNames(): string[] {
  return libraryNames().filter((name) => existsSync(join(packageRoot, "libs", name, "wally.toml")));
}

export const modelOf = (name: string): string =>
  join(packageRoot, "build", "models", `${name}.rbxm`);

/** Writes a model file of each, for those who use no package manager. That needs the native VM. */
export async function buildModels(): Promise<void> {
  if (!hasNativeBinary()) return;
  mkdirSync(join(packageRoot, "build", "models"), { recursive: true });
  for (const name of luauLibraryNames()) {
    const args = [join(packageRoot, "bin", "studless.js"), "build", "-o", modelOf(name)];
    execFileSync(process.execPath, args, { cwd: join(packageRoot, "libs", name), stdio: "pipe" });
  }
}
