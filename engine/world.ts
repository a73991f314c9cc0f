import type { Details, Template } from "../types/job";
import { studio } from "./cloud/studio";
import { currentSide } from "./kernel/owners";
import { setSeed } from "./kernel/seed";
import { provideModule } from "./side/scripts/require";
import { installGlobals } from "./values/globals";
import { importModule, setVectorMetatable } from "./host";
import { startClocks } from "./kernel/clock";
import { setSignalsDeferred } from "./kernel/signal";

interface Driver {
  /** Does what every job of a template needs. The VM takes its snapshot afterwards. */
  prepare?: (shared: object) => void;
  drive: (job: object) => void;
}

/** Most scripts need these, and what is loaded before the snapshot is loaded once for all jobs. */
const COMMON_MODULES = [
  "side/scripts/globals/debug",
  "side/scripts/globals/functions",
  "side/scripts/globals/instance",
  "values/os",
  "values/task",
  "side/tree/coercion",
  "values/signal-handles",
  "values/datatypes/enum",
  "values/datatypes/udim2",
  "values/datatypes/variant",
  "side/api/classes/service-provider",
  "side/api/classes/instance",
];

/** Turns a bare Luau state into one that scripts take for Roblox. */
export function createWorld(): typeof prepare {
  installGlobals((name) =>
    currentSide()
      .importModule<typeof import("./side/scripts/environment")>("side/scripts/environment")
      .ownGlobal(name),
  );
  // `vector.create` can make a Vector3 before anything has loaded that datatype.
  setVectorMetatable({
    __type: "Vector3",
    __metatable: "The metatable is locked",
    __newindex: (_: Vector3, key: unknown) => error(`${key} cannot be assigned to`, 0),
    __index: (value: Vector3, key: unknown) =>
      importModule<typeof import("./values/datatypes/vector3")>(
        "values/datatypes/vector3",
      ).indexVector(value, key),
  });

  provideModule(
    "@studless/harness",
    () => importModule<typeof import("./harness/harness")>("harness/harness").harness,
  );
  studio.sessions = () =>
    importModule<typeof import("./harness/studio-tests")>("harness/studio-tests").sessions;
  for (const path of COMMON_MODULES) importModule(path);
  return prepare;
}

/** Returns the function that runs each job of a template. */
function prepare(template: Template): (details: Details) => void {
  setSignalsDeferred(template.deferredSignals);
  const loads = template.reportsLoads
    ? importModule<typeof import("./drivers/loads")>("drivers/loads").recordLoads()
    : undefined;
  if (template.isTraced)
    importModule<typeof import("./drivers/tracing")>("drivers/tracing").startTracing();
  const driver = importModule<Driver>(`drivers/${template.driver}`);
  driver.prepare?.(template.shared);
  return ({ now, seed, own }) => {
    if (!own) return;
    startClocks(now, template.followsRealTime === true);
    setSeed(seed);
    loads?.beginJob();
    driver.drive({ ...template.shared, ...own });
  };
}
