import type { spawnSync } from "node:child_process";
import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPackage } from "./lazy";
import { packageRoot } from "./paths";

/** Named by platform, since a packed copy may be installed on another one. */
export const nativeBinaryPath = join(
  packageRoot,
  "dist",
  "native",
  `${process.platform}-${process.arch}`,
  process.platform === "win32" ? "studless-native.exe" : "studless-native",
);

/** An archive holds no Rust sources, so installing it again would build nothing. */
export const HOW_TO_GET_NATIVE =
  "Install Studless from a release for this platform, or from its repository with Rust and a C++ compiler present";

function tryToStart(): string | undefined {
  const binary = statSync(nativeBinaryPath);
  // Trying it takes milliseconds, so success is noted. Containers that share a folder differ in Node.
  const node = statSync(process.execPath);
  const note = join(packageRoot, "dist", "cli", `${binary.ctimeMs}-${node.size}.starts`);
  if (existsSync(note)) return undefined;

  const run = loadPackage<{ spawnSync: typeof spawnSync }>("node:child_process").spawnSync;
  const { error, stderr, status, signal } = run(nativeBinaryPath, {
    encoding: "utf8",
    windowsHide: true,
  });
  // With no arguments, it lists its commands.
  if (error || !stderr.includes("decode-model")) {
    const cause = error?.message ?? (stderr.split("\n")[0] || (signal ?? `exit code ${status}`));
    return `does not start on this system (${cause})`;
  }
  try {
    writeFileSync(note, "");
  } catch {
    // An install that cannot be written to only starts slower.
  }
  return undefined;
}

let known: { problem: string | undefined } | undefined;

/** Completes "The native VM", if it cannot be used. On Alpine, one built for glibc does not start. */
export function nativeProblem(): string | undefined {
  if (!existsSync(nativeBinaryPath)) return "is not built";
  return (known ??= { problem: tryToStart() }).problem;
}

export function hasNativeBinary(): boolean {
  return nativeProblem() === undefined;
}
