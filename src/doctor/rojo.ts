import { newContext } from "../project/context";
import { projectError } from "../project/errors";
import { readLayout } from "../project/compile/layout";
import { readTopProject } from "../project/load";
import type { InstanceNode } from "../project/tree";
import { displayPath } from "../support/paths";
import { counted, Section } from "./findings";
import { checkEncoding } from "./portability";

function descendants(node: InstanceNode): InstanceNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

/** Loads a project as `studless build` does, but goes on after a fault. */
export function checkRojoProject(file: string, isPending: (path: string) => boolean): Section {
  const section = new Section("Rojo");
  const onFault = (fault: Error): void => section.fault(fault);
  const context = newContext({ lenient: true, isPending, onFault });
  const root = section.attempt(file, () => readTopProject(context, file));
  for (const warning of context.warnings) section.warn(warning);
  const isWaiting = readLayout(file).mounts.some(({ path }) => isPending(path));
  if (!root && !section.hasFaults && !isWaiting) section.fault(projectError("empty-project", file));

  const sources = (root ? descendants(root) : []).flatMap(({ source }) => source ?? []);
  for (const source of sources) {
    section.attempt(source.file, () => {
      source.read();
      if (source.isVerbatim) checkEncoding(section, source.file, "Rojo");
    });
  }
  section.attempt(file, () => checkEncoding(section, file, "Rojo"));
  section.pass(`${displayPath(file)} loads, with ${counted(sources.length, "script")}`);
  return section;
}
