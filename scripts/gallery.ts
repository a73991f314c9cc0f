// `npm run gallery [NAME...]` draws the UI kit's stories, light and dark, into `docs/gallery`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import { stockExample } from "./build/stock";

const example = join(packageRoot, "examples", "gallery");
const names = process.argv.slice(2);
const stories = names.length > 0 ? names.map((name) => `src/${name}.story.tsx`) : ["src"];

stockExample(example);
for (const theme of ["light", "dark"]) {
  const output = join(packageRoot, "docs", "gallery", theme);
  const flags = ["-o", output, "--control", `theme=${theme}`, "--viewport", "480x360"];
  const command = [join(packageRoot, "bin", "studless.js"), "preview", ...stories, ...flags];
  const { status } = spawnSync(process.execPath, command, { cwd: example, stdio: "inherit" });
  if (status !== 0) process.exit(1);
}
