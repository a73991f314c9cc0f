import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type InputOptions, type Plugin, rolldown } from "rolldown";
import { packageRoot } from "../../src/support/paths";

const output = join(packageRoot, "dist", "cli");
const ENTRY = join(packageRoot, "src", "entry.js");

/** Loaded on many runs, so worth having in the cached bundles. Other packages load on demand. */
const INLINED = ["picomatch", "smol-toml", "@exodus/bytes", "picocolors", "damerau-levenshtein"];

/** Slow to load from their many files, so `bin/studless.js` takes each from a bundle of its own. */
const PREBUILT = ["adm-zip", "follow-redirects", "jsonc-parser"];

/** A bundler cannot follow the requires of jsonc-parser's `main`. */
const WHOLE: InputOptions = { external: [], resolve: { mainFields: ["module", "main"] } };

const entryOf = (code: string): Plugin => ({
  name: "entry",
  resolveId: { filter: { id: /entry\.js$/ }, handler: (id) => (id === ENTRY ? id : undefined) },
  load: { filter: { id: /entry\.js$/ }, handler: (id) => (id === ENTRY ? code : undefined) },
});

/** It would build `process.stdout` to see whether that is a terminal, which we decide ourselves. */
const withoutColourDetection: Plugin = {
  name: "without-colour-detection",
  transform: { filter: { id: /picocolors\.js$/ }, handler: (code) => `const process = {};${code}` },
};

/** Writes `NAME.js`, and `NAME.PART.js` for what that reaches only through `import()`. */
async function bundle(name: string, entry: string, more: InputOptions = {}): Promise<void> {
  const { dependencies } = await import("../../package.json");
  const external = Object.keys(dependencies).filter((name) => !INLINED.includes(name));
  const built = await rolldown({
    input: ENTRY,
    platform: "node",
    external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
    // Lets the entry keep what its parts share with it, which would otherwise be one more file.
    preserveEntrySignatures: "allow-extension",
    logLevel: "silent",
    transform: { target: "node20" },
    plugins: [entryOf(entry), withoutColourDetection],
    ...more,
  });
  const { output: chunks } = await built.generate({
    format: "cjs",
    entryFileNames: `${name}.js`,
    chunkFileNames: `${name}.[name].js`,
    // `import()` becomes `require`, which spares starting Node's ES module loader.
    dynamicImportInCjs: false,
    strict: true,
    comments: false,
    minify: { compress: false, mangle: false },
  });
  for (const chunk of chunks) {
    if (chunk.type !== "chunk") continue;
    const hash = createHash("sha256").update(chunk.code).digest("hex").slice(0, 16);
    writeFileSync(join(output, chunk.fileName), `${chunk.code}\n// ${hash}\n`);
  }
}

/** Bundles each command by itself, so that a run loads no other command's code. */
export async function buildCli(): Promise<void> {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  const main = 'export { main } from "./cli/main";';
  const commands = readdirSync(join(packageRoot, "src", "cli", "commands"));
  await Promise.all([
    bundle("_overview", main),
    ...PREBUILT.map((name) => bundle(`_${name}`, `module.exports = require("${name}");`, WHOLE)),
    bundle("_compiler", 'import "./project/compile/host/main";'),
    ...commands.map((file) => {
      const name = basename(file, ".ts");
      return bundle(name, `${main} export { command } from "./cli/commands/${name}";`);
    }),
  ]);
}
