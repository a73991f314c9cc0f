// The parts of `libs/jest` that the driver uses. They load as a user's modules do.
import type { CaseStatus } from "../../../types/spec-events";
import type { DeclaredTest } from "../spec-file";
import { childNamed } from "../../side/tree/node";
import { nodeById } from "../../side/tree/place";
import { requireNode } from "../../side/scripts/require";

export type Options = Record<string, unknown>;

export interface Listener {
  onTestStart: (titles: string[]) => void;
  onTestEnd: (result: { status: CaseStatus; failures: string[] }) => void;
  onStep: (timeout: number) => void;
  onFileFailure: (failure: string) => void;
  onFocus: (titles: string[]) => void;
  onSpecFunction: (body: Callback) => void;
  select: ((tests: DeclaredTest[]) => boolean[]) | undefined;
  reorder: ((root: never) => void) | undefined;
}

interface Modules {
  "shared/format/instance-properties": { reflection: { propertiesOf: Callback } };
  host: { host: Record<string, unknown> };
  "runner/file": { runFile: (spec: Instance, options: Options, listener: Listener) => void };
  "runner/blocks": { root: { children: defined[] } };
  "runner/globals": { jestGlobals: object };
  "runner/load-config": { loadConfig: (module: Instance) => Options };
  "shared/thenable": {
    isThenable: (value: unknown) => boolean;
    awaitThenable: (value: unknown) => LuaTuple<[boolean, unknown]>;
  };
}

/** `library` is the id of the library's root. */
export function libraryModule<Path extends keyof Modules>(
  library: number,
  path: Path,
): Modules[Path] {
  let node = nodeById(library);
  for (const name of path.split("/")) node = childNamed(node, name)!;
  return requireNode(node) as Modules[Path];
}
