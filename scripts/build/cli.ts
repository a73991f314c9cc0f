import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { packageRoot } from "../../src/support/paths";
import { PREBUILT } from "./prebuilt";

const output = join(packageRoot, "dist", "cli");

/** Loaded on most runs, so worth having in the cached bundle. Other packages load on demand. */
const INLINED = ["picomatch", "smol-toml", "@exodus/bytes", "picocolors", "damerau-levenshtein"];

async function bundle(name: string, entry: string, more: BuildOptions = {}): Promise<void> {
  const { dependencies } = await import("../../package.json");
  const options = {
    stdin: { contents: entry, resolveDir: join(packageRoot, "src") },
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    // `import()` becomes `require`, which spares starting Node's ES module loader.
    supported: { "dynamic-import": false },
    minifyWhitespace: true,
    lineLimit: 200,
    ...more,
    write: false,
  } satisfies BuildOptions;
  const code = (await build(options)).outputFiles.map((file) => file.text).join("");
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 16);
  const file = join(output, `${name}.js`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${code}// ${hash}\n`);
}

/** Bundles each command by itself, so that a run loads no other command's code. */
export async function buildCli(): Promise<void> {
  rmSync(output, { recursive: true, force: true });
  const main = 'export { main } from "./cli/main";';
  const commands = readdirSync(join(packageRoot, "src", "cli", "commands"));
  await Promise.all([
    bundle("_overview", main),
    ...Object.entries(PREBUILT).map(([name, more]) =>
      bundle(`_${name}`, `module.exports = require("${name}");`, { external: [], ...more }),
    ),
    bundle("_compiler", 'import "./project/compile/host/main";'),
    ...commands.map((file) => {
      const name = basename(file, ".ts");
      return bundle(name, `${main} export { command } from "./cli/commands/${name}";`);
    }),
  ]);
}
