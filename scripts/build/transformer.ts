import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

/** Bundles the roblox-ts plugin of a library that has one. The compiler hands it TypeScript. */
export function bundleTransformer(library: string): void {
  const entry = join(library, "transformer", "index.ts");
  if (!existsSync(entry)) return;
  buildSync({
    entryPoints: [entry],
    // A file, since Rojo would make an empty Folder of a directory.
    outfile: join(library, "out", "transformer.js"),
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
  });
}
