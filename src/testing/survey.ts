// What a project has to run. `studless test` and `studless doctor` both go by this.
import { runtimeNeededBy } from "../project/other-runtimes";
import { findSpecs, isWrittenForOurs, type Spec, textOf } from "./discovery";
import type { JestProject } from "./jest/projects";
import { excuse, findLeftOutSpecs, type LeftOut } from "./left-out";
import type { Session } from "./session";
import { findTestScripts } from "./test-scripts";

export interface Survey {
  /** The project's own, but for those that it ignores. */
  specs: Spec[];
  /** With those of installed packages, and all others that do not run by themselves. */
  found: Spec[];
  leftOut: LeftOut[];
}

export function surveySpecs(session: Session, projects: JestProject[]): Survey {
  const { workspace, world, scripts } = session;
  const found = findSpecs(world.place, projects);
  const wanted = found.filter(
    ({ node, file }) => !scripts.isForeign(node) && !workspace.settings.ignore?.(file),
  );
  const needsOther = (spec: Spec): boolean =>
    !isWrittenForOurs(spec) && runtimeNeededBy(textOf(spec.node)) !== undefined;
  const excused = new Set(wanted.filter(needsOther));
  const own = wanted.filter((spec) => !excused.has(spec));
  const leftOut = [
    ...findLeftOutSpecs(workspace, world.place),
    ...Array.from(excused, ({ file }) => excuse(file)),
  ];
  const testScripts = findTestScripts(session, own);
  const last = testScripts.at(-1);
  if (!last) return { specs: own, found, leftOut };
  // Judged after the last, since any of them may load those.
  last.starts = own.filter((spec) => !isWrittenForOurs(spec)).map(({ node }) => node);
  return {
    specs: [...own.filter(isWrittenForOurs), ...testScripts],
    found: [...found, ...testScripts],
    leftOut,
  };
}
