import type { InstanceNode } from "../project/tree";
import { toPosix } from "../support/paths";
import type { Place } from "../world/place";
import { sourceFileOf } from "../world/typescript-sources";
import { CONFIG_NAME, type JestProject } from "./jest/projects";

export type Framework = "testez" | "jest";

export interface Spec {
  node: InstanceNode;
  /** Absolute. A spec inside a model file has its instance's name after a `#`. */
  file: string;
  /** The one to try first. Loading the spec shows whether that was right. */
  framework: Framework | "script";
  /** For a script, the specs that it is to run. */
  starts?: InstanceNode[];
  /** For a script that starts tests which are not named like specs, the modules that may be those. */
  startsSomeOf?: InstanceNode[];
  /** The Jest project that it belongs to, if it has a `jest.config` above it. */
  project?: JestProject;
}

export const SPEC_NAME = /\.(spec|test)$/;
const MENTIONS_JEST = /JestGlobals|jest-globals|@studless\/jest|"@studless", "jest"/;
/** Other frameworks pass their API to the function. */
const RETURNS_TESTEZ_BODY = /^return\s*\(?\s*function\s*\(\s*\)/m;
const RETURNS_FUNCTION = /^return\s*\(?\s*function\b/m;

const LUAU_FILE = /\.luau?$/;

/** False for a script inside a model, and for one that the tool makes up. */
export function isScriptFile({ source }: InstanceNode): boolean {
  return source !== undefined && LUAU_FILE.test(source.file);
}

export function fileOf(node: InstanceNode): string {
  const file = node.source?.file ?? node.files[0] ?? node.name;
  return LUAU_FILE.test(file) ? sourceFileOf(file) : `${file}#${node.name}`;
}

export function textOf(node: InstanceNode): string {
  try {
    return node.source?.read() ?? "";
  } catch {
    // Running it will say what is wrong with it.
    return "";
  }
}

/** False for a spec that may be some other framework's. */
export function isWrittenForOurs({ node, project }: Spec): boolean {
  const text = textOf(node);
  return project !== undefined || MENTIONS_JEST.test(text) || RETURNS_TESTEZ_BODY.test(text);
}

/** The projects whose root is nearest above the module. */
function nearestProjects(
  place: Place,
  module: InstanceNode,
  projects: JestProject[],
): JestProject[] {
  if (projects.length === 0) return [];
  const lineage = [module, ...place.ancestorsOf(module)];
  const root = lineage.find((ancestor) => projects.some((project) => project.root === ancestor));
  return projects.filter((project) => project.root === root);
}

function classify(place: Place, node: InstanceNode, projects: JestProject[]): Spec[] {
  const nearest = nearestProjects(place, node, projects);
  const claimants = nearest.filter((project) => project.claims(node));
  if (claimants.length === 0 && !SPEC_NAME.test(node.name)) return [];

  const file = fileOf(node);
  const text = textOf(node);
  const isUnderConfig = nearest.length > 0;
  const suggestsJest = isUnderConfig || node.name.endsWith(".test") || MENTIONS_JEST.test(text);
  // A config may leave a `.spec` to TestEZ, which would never have found a `.test`.
  const mayBeTestEz =
    node.name.endsWith(".spec") ||
    (SPEC_NAME.test(node.name) && (!isUnderConfig || claimants.length > 0));
  if (mayBeTestEz && (RETURNS_FUNCTION.test(text) || !suggestsJest)) {
    return [{ node, file, framework: "testez", ...(claimants[0] && { project: claimants[0] }) }];
  }
  if (!isUnderConfig) return [{ node, file, framework: "jest" }];
  return claimants.map((project) => ({ node, file, framework: "jest", project }));
}

function mayBeSpec(node: InstanceNode): boolean {
  const { className, name } = node;
  if (className === "ModuleScript") return name !== CONFIG_NAME && !name.endsWith(".snap");
  // One that was saved as a Script must not vanish: it runs, or says why it cannot.
  return (
    node.source !== undefined &&
    SPEC_NAME.test(name) &&
    [MENTIONS_JEST, RETURNS_FUNCTION].some((sign) => sign.test(textOf(node)))
  );
}

/** Every spec of the DataModel, once each, in the order of their paths. */
export function findSpecs(place: Place, projects: JestProject[]): Spec[] {
  const byFile = new Map<string, Spec[]>();
  for (const node of place.nodes) {
    for (const spec of mayBeSpec(node) ? classify(place, node, projects) : []) {
      const known = byFile.get(toPosix(spec.file)) ?? [];
      // A file that is mapped twice runs once. One that two projects claim runs for each.
      if (known.every((other) => other.node === node))
        byFile.set(toPosix(spec.file), [...known, spec]);
    }
  }
  return [...byFile].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, specs]) => specs);
}
