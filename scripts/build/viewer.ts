import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { packageRoot } from "../../src/support/paths";

/** The script, style and markup that every trace's page carries. */
export async function buildViewer(): Promise<void> {
  const source = join(packageRoot, "viewer");
  const outdir = join(packageRoot, "dist", "viewer");
  const entryPoints = ["main.ts", "style.css"].map((name) => join(source, name));
  await build({ entryPoints, outdir, bundle: true, minify: true, format: "iife" });
  copyFileSync(join(source, "body.html"), join(outdir, "body.html"));
}
