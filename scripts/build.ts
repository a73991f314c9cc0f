// `npm run build [STEP...]` makes `dist/`. With no step named, it runs them all.
import { messageOf } from "../src/support/errors";
import { buildArchives } from "./build/archives";
import { buildCli } from "./build/cli";
import { buildEngine } from "./build/engine";
import { forget, recorded } from "./build/freshness";
import { buildLibraries } from "./build/libraries";
import { buildLuauTypes } from "./build/luau-types/build";
import { buildModels } from "./build/models";
import { buildNative } from "./build/native";
import { buildRegistry } from "./build/registry";
import { buildViewer } from "./build/viewer";
import { WHOLE_BUILD } from "./build/sources";
import { buildWasmThread } from "./build/wasm";

const STEPS: Record<string, () => Promise<void>> = {
  cli: buildCli,
  wasm: buildWasmThread,
  viewer: buildViewer,
  engine: buildEngine,
  libs: buildLibraries,
  types: buildLuauTypes,
  archives: buildArchives,
  registry: buildRegistry,
  native: buildNative,
  models: buildModels,
};

async function build(names: string[]): Promise<void> {
  if (names.length === 0) return recorded(WHOLE_BUILD, () => build(Object.keys(STEPS)));
  forget(WHOLE_BUILD);
  for (const name of names) {
    const step = STEPS[name];
    if (!step) throw new Error(`No step \`${name}\`. There are: ${Object.keys(STEPS).join(", ")}`);
    await step();
  }
}

build(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
