import picomatch from "picomatch";
import type { InstanceNode } from "../../project/tree";
import { relativePath, toPosix } from "../../support/paths";
import type { ScriptIndex } from "../../world/failure";
import type { Place } from "../../world/place";
import { sourceFileOf } from "../../world/typescript-sources";
import type { Spec } from "../discovery";
import { isInstance } from "../jest/options";
import type { JestProject } from "../jest/projects";
import type { Session } from "../session";
import { isTestEz } from "../testez";
import type { CoverageSettings } from "./options";

const TEST_SCRIPT = /\.(spec|test|snap)$|^jest\.config$/;
const TEST_FOLDER = /\/(__tests__|__mocks__|__snapshots__)\//;

/** Wally's links to what it installed. */
const PACKAGE_LINK = /\/(Dev|Server)?Packages\/[^/]+$/;

/** The options of a `jest.config` that name modules which serve the tests. */
const TESTING_OPTIONS = [
  "setupFiles",
  "setupFilesAfterEnv",
  "globalSetup",
  "globalTeardown",
  "snapshotSerializers",
  "reporters",
];

export function pathFromRoot(root: string, file: string): string {
  return toPosix(relativePath(root, file));
}

/** As in Jest: the last glob that matches decides, and with only `!` globs all else is in. */
function globTest(globs: string[]): (paths: string[]) => boolean {
  const rules = globs.map((glob) => ({
    includes: !glob.startsWith("!"),
    matches: picomatch(glob.replace(/^!/, "") || "**", { dot: true }),
  }));
  const byDefault = rules.every(({ includes }) => !includes);
  return (paths) =>
    rules.findLast(({ matches }) => paths.some((path) => matches(path)))?.includes ?? byDefault;
}

/** Returns a test for whether a script is part of a test framework, or of roblox-ts's runtime. */
function machineryTest(place: Place, scripts: ScriptIndex): (node: InstanceNode) => boolean {
  const inside = new Set<InstanceNode | undefined>();
  // Parents come first.
  for (const node of place.nodes) {
    if (inside.has(place.parentOf(node)) || scripts.isHidden(node) || isTestEz(node))
      inside.add(node);
  }
  return (node) => {
    const parent = node.name === "Promise" ? place.parentOf(node) : undefined;
    return inside.has(node) || Boolean(parent && place.childNamed(parent, "RuntimeLib"));
  };
}

function isPackageLink(place: Place, node: InstanceNode, path: string): boolean {
  const parent = PACKAGE_LINK.test(path) && place.parentOf(node);
  return Boolean(parent && place.childNamed(parent, "_Index"));
}

/** The specs, and what sets them up. */
export function testingScripts(
  { world, setupFiles }: Session,
  specs: Spec[],
  projects: JestProject[],
): Set<InstanceNode> {
  const configured = projects.flatMap((project) =>
    TESTING_OPTIONS.map((name) => project.options[name]),
  );
  return new Set([
    ...specs.map(({ node }) => node),
    ...setupFiles.map((file) => world.files.scriptAt(file)),
    ...configured
      .flat(2)
      .filter(isInstance)
      .map(({ $instance }) => world.place.node($instance)),
  ]);
}

/** The project's own scripts that the settings ask for. */
export function coveredScripts(
  place: Place,
  scripts: ScriptIndex,
  excluded: ReadonlySet<InstanceNode>,
  { root, globs, ignored }: CoverageSettings,
): InstanceNode[] {
  const isWanted = globTest(globs);
  const isMachinery = machineryTest(place, scripts);
  const rules = [TEST_FOLDER, ...ignored];
  return place.nodes.filter((node) => {
    const file = node.source?.file ?? "";
    if (!/\.luau?$/.test(file) || TEST_SCRIPT.test(node.name) || excluded.has(node)) return false;
    if (scripts.isForeign(node) || isMachinery(node)) return false;
    const source = sourceFileOf(file);
    const paths = (source === file ? [file] : [file, source]).map((each) =>
      pathFromRoot(root, each),
    );
    const isIgnored = (path: string): boolean =>
      isPackageLink(place, node, path) || rules.some((rule) => rule.test(path));
    return isWanted(paths) && !paths.some((path) => isIgnored(`/${path}`));
  });
}
