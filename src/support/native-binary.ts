import { existsSync } from "node:fs";
import { join } from "node:path";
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

export function hasNativeBinary(): boolean {
  return existsSync(nativeBinaryPath);
}
