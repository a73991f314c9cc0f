// What `studless test` does once its flags are read. Its first worker boots while this loads.
import { outputForPeople } from "../testing/reporters/create";
import { runTests } from "../testing/runner";
import type { TestOptions } from "../testing/session";
import type { FlagValues } from "./command";
import { namePattern } from "./name-pattern";
import { prepareWorkspace } from "./prepare";
import { printFailure, printWarning } from "./print";
import type { WORLD_FLAGS } from "./world-flags";

export type TestRequest = Omit<TestOptions, "openWorkspace">;
type Flags = FlagValues<typeof WORLD_FLAGS> & { ci?: boolean; watchAll?: boolean };

export async function testOnce(options: TestRequest, flags: Flags): Promise<number> {
  const openWorkspace = () => prepareWorkspace(flags, "tests");
  const { fault, exitCode } = await runTests({ ...options, openWorkspace });
  if (fault) printFailure(fault);
  return exitCode;
}

export async function testOnChanges(options: TestRequest, flags: Flags): Promise<number> {
  const { watchTests } = await import("../testing/watch/watch");
  return watchTests({
    rerunsAll: flags.watchAll === true,
    vm: options.vm,
    out: outputForPeople(options.settings),
    printWarning,
    printFailure,
    open: (preparing) => prepareWorkspace(flags, "tests", preparing),
    run: async ({ filter: { path, name }, ...watching }) =>
      runTests({
        ...options,
        ...(path !== undefined && { filters: path ? [path] : [] }),
        ...(name !== undefined && { namePattern: namePattern(name || undefined) }),
        vm: watching.vm,
        settings: {
          ...options.settings,
          ...(watching.updatesSnapshots && { updateSnapshot: true }),
        },
        openWorkspace: watching.openWorkspace,
        warn: watching.onWarning,
        beginRound: watching.begin,
      }),
  });
}
