import { join } from "node:path";
import { classNames, enumNames, findClass, findEnum } from "../../src/project/reflection";
import { writeAtomically } from "../../src/support/atomic-write";
import { luauLiteral, luauString } from "../../src/support/luau";
import { packageRoot } from "../../src/support/paths";
import { encodeFrame, FrameKind } from "../../src/vm/frames";
import { libraryPath } from "../../src/vm/worker";
import { behaviourModules } from "./behaviours";
import { buildFonts, FONT_INPUTS } from "./fonts";
import { whenChanged } from "./freshness";
import { compileRobloxTs, withoutRuntime } from "./roblox-ts";

type Chunk = [key: string, source: string];

async function engineModules(): Promise<Chunk[]> {
  const modules = await compileRobloxTs(
    join(packageRoot, "engine"),
    join(packageRoot, "build", "engine"),
  );
  const linking = {
    header: "local importEngineModule = ...",
    importOf: (path: string) => `importEngineModule(${luauString(path)})`,
  };
  return [...modules].map(([path, luau]) => [
    `engine/${path}`,
    // Level 2 inlines small functions. Their frames are lost, but nobody is shown the engine's.
    `--!optimize 2\n${withoutRuntime(path, luau, linking)}`,
  ]);
}

const data = (key: string, value: unknown): Chunk => [key, `return ${luauLiteral(value)}`];

function reflectionChunks(): Chunk[] {
  return [
    ...classNames().map((name) => data(`class/${name}`, findClass(name))),
    ...enumNames().map((name) => data(`enum/${name}`, findEnum(name))),
    data(
      "classes",
      classNames().map((name) => [name, findClass(name)?.superclass].filter(Boolean)),
    ),
    data("enums", enumNames()),
  ];
}

/** Packs all that a worker can load without asking the tool. */
export async function buildEngine(): Promise<void> {
  const inputs = ["engine", "reflection", "scripts/build", ...FONT_INPUTS];
  const fonts = await buildFonts();
  await whenChanged({ name: "engine", inputs, output: libraryPath }, async () => {
    const fontChunks = Object.entries(fonts).map(([key, metrics]) => data(key, metrics));
    const behaviours = data("engine/values/behaviour-modules", {
      BEHAVIOUR_MODULES: await behaviourModules(),
    });
    const frames = [
      ...(await engineModules()),
      behaviours,
      ...reflectionChunks(),
      ...fontChunks,
    ].map(([label, body]) => encodeFrame({ kind: FrameKind.chunk, label, body }));
    // A worker that is running has the old one mapped.
    writeAtomically(libraryPath, Buffer.concat(frames));
  });
}
