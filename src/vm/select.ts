import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { catalogue } from "../support/errors";
import { hasNativeBinary, HOW_TO_GET_NATIVE, nativeProblem } from "../support/native-binary";
import { studlessHome } from "../support/paths";
import { nativeVm } from "./native";
import type { Vm, VmKind } from "./vm";

const vmError = catalogue({
  "no-native-vm": () => ({
    message: `The native VM ${nativeProblem()}`,
    hint: `${HOW_TO_GET_NATIVE}. Or use \`--vm wasm\``,
  }),
});

/** True until this machine has been told once. */
function isNews(): boolean {
  const marker = join(studlessHome(), "notices", "wasm-fallback");
  if (existsSync(marker)) return false;
  try {
    mkdirSync(dirname(marker), { recursive: true });
    writeFileSync(marker, "");
  } catch {
    // With nowhere to remember it, the notice is given again.
  }
  return true;
}

/** The VM that was asked for, else the native one, else wasm. */
export async function selectVm(
  wanted: VmKind | undefined,
  notify: (text: string) => void,
): Promise<Vm> {
  if (wanted !== "wasm" && hasNativeBinary()) return nativeVm;
  if (wanted === "native") throw vmError("no-native-vm");
  if (wanted === undefined && isNews()) {
    notify(`The native VM ${nativeProblem()}, so the slower wasm VM runs. ${HOW_TO_GET_NATIVE}.`);
  }
  return (await import("./wasm/backend")).wasmVm;
}
