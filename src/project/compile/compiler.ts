import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { markedEncoding } from "../../support/text";
import { readJson } from "../json";
import { compileError } from "./errors";
import { nearestFolderWith } from "./paths";
import type { Plan } from "./plan";

/** The script behind the project's own `rbxtsc`. */
export function findCompiler({ config, folder }: Plan): string {
  let manifest: string;
  try {
    manifest = createRequire(config.file).resolve("roblox-ts/package.json");
  } catch {
    const hasPackages = nearestFolderWith("node_modules", folder) !== undefined;
    throw compileError(hasPackages ? "no-compiler" : "no-node-modules", config.file, folder);
  }
  return join(dirname(manifest), readJson(manifest).get("bin").get("rbxtsc").string());
}

/** The compiler would crash on such a file, without naming it. */
export function checkProjectEncoding({ layout }: Plan): void {
  const [file] = layout.files;
  if (file !== undefined && existsSync(file) && markedEncoding(readFileSync(file))) {
    throw compileError("project-encoding", file);
  }
}

export function runCompiler(
  script: string,
  args: string[],
  cwd: string,
): { succeeded: boolean; report: string } {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [script, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (error) throw error;
  return { succeeded: status === 0, report: stdout + stderr };
}
