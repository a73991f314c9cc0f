// Makes a library's `out/` from the compiler's output, in which `NAME/src` and `shared` lie apart.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { findClass } from "../../src/project/reflection";
import { luauString } from "../../src/support/luau";
import { packageRoot } from "../../src/support/paths";
import { compileRobloxTs, moduleOf, withoutRuntime } from "./roblox-ts";
import { bundleTransformer } from "./transformer";

const RESERVED =
  /^(and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const RELATIVE_IMPORT = /(from |import\(|declare module )"(\.[^"]*)"/g;
const PACKAGE_IMPORT = /TS\.import\(script, TS\.getModule\(script, ("[^"]+", "[^"]+")\)([^)]*)\)/g;
/** Another library's entry module, which a library imports by its path and needs as a peer. */
const SIBLING = /^([\w-]+)\/src$/;

/** Indexing finds a member, such as the old `children` and `clone`, before a child of that name. */
function isMember(name: string): boolean {
  return ["Object", "Instance"].some((className) => {
    const { properties = {}, methods = [], events = [] } = findClass(className) ?? {};
    return [...Object.keys(properties), ...methods, ...events].includes(name);
  });
}

function instancePath(from: string, to: string): string {
  const steps = posix.relative(`/${from}`, `/${to}`).split("/").filter(Boolean);
  const indexes = steps.map((step) => {
    if (step === "..") return ".Parent";
    if (isMember(step)) return `:FindFirstChild(${luauString(step)})`;
    return /^[a-z_]\w*$/.test(step) && !RESERVED.test(step) ? `.${step}` : `[${luauString(step)}]`;
  });
  return `script${indexes.join("")}`;
}

/** Puts the declarations of `types.luau` in an entry module, and gives its result their type. */
function withLuauTypes(entry: string, types: string): string {
  const declarations = types.replace(/^--!.*\n/, "").replace(/return \{\}\s*$/, "");
  const result = entry.lastIndexOf("\nreturn ");
  const value = entry.slice(result + "\nreturn ".length).trimEnd();
  // Only the declarations are for the checker: compiled code has no types of its own.
  return `--!nocheck\n${declarations}${entry.slice(0, result)}\nreturn ((${value}) :: any) :: Module\n`;
}

/** Builds `libs/NAME/out`: the library, with the shared modules that it reaches in `shared`. */
export async function linkLibrary(name: string): Promise<void> {
  const folder = join(packageRoot, "libs", name);
  const compiled = join(packageRoot, "build", "libs", name);
  const modules = await compileRobloxTs(folder, compiled);
  const own = `${name}/src`;
  // Declarations from the repository's `types` lie above `libs`.
  const placeOf = (path: string): string =>
    path.startsWith(own) ? path.slice(own.length + 1) : path.replace(/^\.\.\//, "");
  const write = (path: string, text: string): void => {
    const file = join(folder, "out", placeOf(path));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  };

  const reached = new Set([...modules.keys()].filter((path) => path.startsWith(own)));
  const reach = (from: string, target: string): [from: string, to: string] => {
    reached.add(target);
    return [placeOf(from), placeOf(target)];
  };

  const siblingAt = (target: string): string | undefined =>
    target === own ? undefined : SIBLING.exec(target)?.[1];

  const linkLuau = (path: string, luau: string): string => {
    const importPeer = (names: string, entry: string): string => {
      const module = `${importOf("shared/peer")}(${names})${entry}`;
      // Flamework needs the roblox-ts runtime, which has then loaded the importing module too.
      const needsRuntime = names.startsWith('"@flamework"');
      return needsRuntime ? `_G[script].import(script, ${module})` : `require(${module})`;
    };
    const importOf = (target: string): string => {
      const sibling = siblingAt(target);
      if (sibling) return importPeer(`"@studless", ${luauString(sibling)}`, ".out");
      return `require(${instancePath(...reach(moduleOf(path), target))})`;
    };
    const withPeers = luau.replace(PACKAGE_IMPORT, (_, names: string, entry: string) =>
      importPeer(names, entry),
    );
    const linked = withoutRuntime(path, withPeers, { header: "", importOf });
    const types = join(folder, "types.luau");
    const isTypedEntry = path === `${own}/init` && existsSync(types);
    return isTypedEntry ? withLuauTypes(linked, readFileSync(types, "utf8")) : linked;
  };
  const linkDeclarations = (path: string, text: string): string =>
    text.replace(RELATIVE_IMPORT, (_, opening: string, specifier: string) => {
      const base = posix.dirname(path);
      const target = posix.join(base, specifier);
      const sibling = siblingAt(target);
      if (sibling) return `${opening}"@studless/${sibling}"`;
      const [from, to] = reach(base, target);
      const relative = posix.relative(`/${from}`, `/${to}`);
      return `${opening}"${relative.startsWith(".") ? relative : `./${relative}`}"`;
    });

  rmSync(join(folder, "out"), { recursive: true, force: true });
  // The set grows as it is read.
  for (const path of reached) {
    const luau = modules.get(path);
    if (luau !== undefined) write(`${path}.luau`, linkLuau(path, luau));
    const declarations = `${path.replace(/\/init$/, "/index")}.d.ts`;
    // TypeScript roots its declarations at the folder that a library's sources have in common.
    const source = [
      join(compiled, declarations),
      join(compiled, placeOf(declarations)),
      join(packageRoot, "libs", declarations),
    ].find((file) => existsSync(file));
    if (source) write(declarations, linkDeclarations(path, readFileSync(source, "utf8")));
  }
  bundleTransformer(folder);
}
