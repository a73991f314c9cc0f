import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";

export const benchCache = join(homedir(), ".cache", "studless-bench");

function answers(program: string): boolean {
  return spawnSync(program, ["--version"]).status === 0;
}

/** A peer that cargo installs into a cache. One on the PATH comes second, as it may be unoptimised. */
export function cargoPeer(crate: string, version: string): string {
  const program = join(benchCache, "bin", crate);
  if (answers(program)) return program;
  if (answers(crate)) return crate;
  const args = ["install", "--locked", "--root", benchCache, `${crate}@${version}`];
  spawnSync("cargo", args, { stdio: ["ignore", process.stderr, process.stderr] });
  if (!answers(program))
    throw new Error(`This benchmark needs \`${crate}\`, which did not install`);
  return program;
}
