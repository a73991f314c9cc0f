import { importedModule } from "../project/compile/imports";
import type { InstanceNode } from "../project/tree";
import { luauString } from "../support/luau";
import { readText } from "../support/text";
import { hoistMocks, withImportPaths, withRebindableImports } from "./compiled-imports";
import { FILE_ALIAS } from "./script-files";
import { typeScriptOf } from "./typescript-sources";
import type { World } from "./world";

function forJest({ source }: InstanceNode, luau: string): string {
  const origin = source && typeScriptOf(source.file);
  if (!origin) return luau;
  const respelt = withImportPaths(luau, (name) => {
    const module = importedModule(origin.config, origin.file, name);
    return module && luauString(`${FILE_ALIAS}/${module}`);
  });
  const rebindable = withRebindableImports(respelt);
  return hoistMocks(rebindable)?.luau ?? rebindable;
}

/** The runtime's `pcall` drops the stack of an async function. `engine/drivers/jest/host.ts` wants it. */
function withAsyncStacks(runtime: string): string {
  const note = `local last = rawget(shared, "__lastAsyncFailure") if last then last.thrown, last.stack = thrown, debug.traceback(nil, 2) end`;
  return runtime.replace(
    "pcall(callback, unpack(args, 1, n))",
    `xpcall(callback, function(thrown) ${note} return thrown end, unpack(args, 1, n))`,
  );
}

/** Makes `jest.mock` and `jest.spyOn` work on the imports of the project's own TypeScript. */
export function adaptCompiledScripts(
  world: World,
  isForeign: (node: InstanceNode) => boolean,
): void {
  for (const node of world.place.nodes) {
    const { source } = node;
    if (source && node.name === "RuntimeLib")
      node.source = { file: source.file, read: () => withAsyncStacks(source.read()) };
    // A VM would read a verbatim file by itself.
    else if (source?.isVerbatim && !isForeign(node) && typeScriptOf(source.file))
      node.source = { file: source.file, read: () => source.read() };
  }
  world.rewriters.push((node, luau) => (isForeign(node) ? luau : forJest(node, luau)));
}

/** Gives the line of a compiled file that ran as another in a test, once its mocks were hoisted. */
export function linesBeforeHoisting(compiledFile: string): (line: number) => number {
  let lines: number[] | undefined;
  try {
    if (typeScriptOf(compiledFile)) lines = hoistMocks(readText(compiledFile))?.lines;
  } catch {
    // The failure being shown may well be that this file cannot be read.
  }
  return (line) => lines?.[line - 1] ?? line;
}
