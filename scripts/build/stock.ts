// Fills the `node_modules` of a library or an example from this checkout, with no network.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageRoot } from "../../src/support/paths";

/** Only the compiler reads these. It refuses any import whose real path is outside the project. */
const LINKED = ["roblox-ts", "@rbxts/types", "@rbxts/compiler-types"];

function dependenciesOf(folder: string, table = "dependencies"): string[] {
  const manifest = readFileSync(join(folder, "package.json"), "utf8");
  return Object.keys((JSON.parse(manifest) as Record<string, object | undefined>)[table] ?? {});
}

function stock(folder: string, wanted: string[]): void {
  const names = new Set(wanted);
  // The set grows as it is read.
  for (const name of names) {
    const library = /^@studless\/(.+)/.exec(name)?.[1];
    const source = join(packageRoot, ...(library ? ["libs", library] : ["node_modules", name]));
    const target = join(folder, "node_modules", name);
    if (LINKED.includes(name)) {
      mkdirSync(dirname(target), { recursive: true });
      if (!existsSync(target)) symlinkSync(source, target, "junction");
      continue;
    }
    rmSync(target, { recursive: true, force: true });
    for (const part of library ? ["package.json", "out"] : ["."]) {
      cpSync(join(source, part), join(target, part), { recursive: true, preserveTimestamps: true });
    }
    for (const dependency of dependenciesOf(source)) names.add(dependency);
  }
}

export function stockExample(example: string): void {
  const all = [...dependenciesOf(example), ...dependenciesOf(example, "devDependencies")];
  stock(example, all);
}

/** A library imports our own libraries by their paths, and needs only the other peers. */
export function stockPeers(library: string): void {
  const peers = dependenciesOf(library, "peerDependencies");
  stock(
    library,
    peers.filter((name) => !name.startsWith("@studless/")),
  );
}
