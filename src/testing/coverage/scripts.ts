import { relative } from "node:path";
import picomatch from "picomatch";
import type { InstanceNode } from "../../project/tree";
import { toPosix } from "../../support/paths";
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
  return toPosix(relative(root, file));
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

function isMachinery(place: Place, scripts: ScriptIndex, node: InstanceNode): boolean {
  const parent = place.parentOf(node);
  const isRuntime = node.name === "Promise" && parent && place.childNamed(parent, "RuntimeLib");
  return (
    Boolean(isRuntime) ||
    [node, ...place.ancestorsOf(node)].some((each) => scripts.isHidden(each) || isTestEz(each))
  );
}

function isPackageLink(place: Place, node: InstanceNode, path: string): boolean {
  const parent = place.parentOf(node);
  return PACKAGE_LINK.test(path) && Boolean(parent && place.childNamed(parent, "_Index"));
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
  return place.nodes.filter((node) => {
    const file = node.source?.file ?? "";
    if (!/\.luau?$/.test(file) || TEST_SCRIPT.test(node.name) || excluded.has(node)) return false;
    if (scripts.isForeign(node) || isMachinery(place, scripts, node)) return false;
    const paths = [...new Set([file, sourceFileOf(file)])].map((each) => pathFromRoot(root, each));
    const isIgnored = (path: string): boolean =>
      isPackageLink(place, node, path) || [TEST_FOLDER, ...ignored].some((rule) => rule.test(path));
    return isWanted(paths) && !paths.some((path) => isIgnored(`/${path}`));
  });
}
