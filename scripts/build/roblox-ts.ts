import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix, relative } from "node:path";
import { packageRoot, toPosix } from "../../src/support/paths";
import { filesBelow } from "./freshness";
import { runNodeTool } from "./node-tool";

const compiler = join(packageRoot, "node_modules", "roblox-ts", "out", "CLI", "cli.js");

/** Compiles a roblox-ts project, and returns its Luau by module path, such as `signals/signal`. */
export async function compileRobloxTs(
  project: string,
  output: string,
): Promise<Map<string, string>> {
  // An incremental project keeps its record beside the output, and the two must go together.
  const record = `${output}.tsbuildinfo`;
  if (!existsSync(record) || !existsSync(output)) {
    for (const path of [record, output]) rmSync(path, { recursive: true, force: true });
  }
  // Left to itself the compiler reads a library's own Rojo project, which maps `out` instead.
  const rojo = `${output}.project.json`;
  mkdirSync(output, { recursive: true });
  writeFileSync(rojo, JSON.stringify({ name: "compiled", tree: { $path: basename(output) } }));
  const compiles = await runNodeTool(compiler, "-p", project, "--type", "package", "--rojo", rojo);
  if (!compiles) throw new Error(`${relative(packageRoot, project)} did not compile`);
  return new Map(
    filesBelow(output)
      .filter((file) => file.endsWith(".luau"))
      .map((file) => [
        toPosix(relative(output, file)).replace(/\.luau$/, ""),
        readFileSync(file, "utf8"),
      ]),
  );
}

/** The module that a file makes: an `init` file stands for its folder. */
export function moduleOf(path: string): string {
  return path.replace(/(^|\/)init$/, "");
}

const IMPORT = /TS\.import\(script, script((?:\.Parent)*)((?:, "[^"]+")*)\)/g;

/**
 * Frees compiled Luau of the roblox-ts runtime. `header` takes the place of its first line, and
 * `importOf` writes the expression that loads a module, given its path.
 */
export function withoutRuntime(
  path: string,
  luau: string,
  linking: { header: string; importOf: (path: string) => string },
): string {
  const self = moduleOf(path);
  const linked = luau
    .replace("local TS = _G[script]", linking.header)
    .replace(IMPORT, (_, parents: string, names: string) => {
      const up = parents.replaceAll(".Parent", "../");
      return linking.importOf(
        posix.join(self, up, ...(JSON.parse(`[0${names}]`) as string[]).slice(1)),
      );
    });
  const helper = /\bTS\.\w+/.exec(linked);
  if (helper) throw new Error(`${path} needs ${helper[0]} from the roblox-ts runtime`);
  return linked;
}
