import { openWorkspace, type WorkspaceRequest } from "../project/workspace";
import { displayPath } from "../support/paths";
import { Jest } from "../testing/jest/jest";
import { noSpecsError } from "../testing/no-specs";
import { WorkerPool } from "../testing/pool";
import { Session } from "../testing/session";
import { specFilesIn } from "../project/spec-files";
import { surveySpecs } from "../testing/survey";
import type { Vm } from "../vm/vm";
import { counted, type Section } from "./findings";

export interface SpecSearch {
  request: WorkspaceRequest;
  vm: Vm;
  /** The folders that roblox-ts compiles, whose specs may not be in the DataModel yet. */
  compiled: string[];
}

/** Finds specs as `studless test` does, which means evaluating each `jest.config`. */
export async function checkSpecs(
  section: Section,
  { request, vm, compiled }: SpecSearch,
): Promise<void> {
  const workspace = await openWorkspace(request);
  const pool: WorkerPool = new WorkerPool(vm, { chunks: () => session.world });
  const session: Session = new Session(workspace, pool, {
    vm,
    openWorkspace: async () => workspace,
    warn: (warning) => section.warn(warning),
    filters: [],
    settings: {},
  });
  const { projects, warnings, results } = await new Jest(session)
    .configure()
    .finally(() => pool.stop());
  for (const warning of warnings) section.warn(warning);
  for (const { file, failures } of results) {
    const [cause, hint = "Correct the file"] = (failures[0]?.message ?? "").split("\n\nhint: ");
    section.fault({ message: `${displayPath(file)}: This config cannot be used\n${cause}`, hint });
  }

  const survey = surveySpecs(session, projects);
  for (const each of survey.leftOut) section[each.isExcused ? "warn" : "fault"](each);
  const uncompiled = compiled
    .flatMap(specFilesIn)
    .filter((file) => /\.tsx?$/.test(file) && !workspace.settings.ignore?.(file));
  const specs = new Set([...survey.specs.map(({ file }) => file), ...uncompiled]);
  if (specs.size === 0 && !section.hasFaults) section.warn(noSpecsError(session, survey));
  section.pass(`${counted(specs.size, "spec")} found. ${workspace.description}`);
}
