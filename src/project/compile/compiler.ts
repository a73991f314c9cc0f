import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageRoot } from "../../support/paths";
import { markedEncoding } from "../../support/text";
import { readJson } from "../json";
import { compileError } from "./errors";
import type { Request } from "./host/request";
import { nearestFolderWith } from "./paths";
import type { Plan } from "./plan";
import { toArguments } from "./scripts";

/** The script behind the project's own `rbxtsc`. */
function findCompiler({ config, folder }: Plan): string {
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

export interface Outcome {
  succeeded: boolean;
  report: string;
}

/** What to give Node, so that it runs the project's compiler inside `host/main.ts`. */
export function hostArguments(plan: Plan, isResident: boolean): string[] {
  const request: Request = { script: findCompiler(plan), moves: plan.moves, isResident };
  const host = join(packageRoot, "dist", "cli", "_compiler.js");
  // Flamework reads these too, and only where a value is a word of its own.
  const words = toArguments(plan.flags).flatMap((flag) => flag.split(/=(.*)/s, 2));
  return [host, JSON.stringify(request), ...words];
}

export function runCompiler(plan: Plan): Outcome {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    hostArguments(plan, false),
    {
      cwd: plan.folder,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  if (error) throw error;
  return { succeeded: status === 0, report: stdout + stderr };
}
