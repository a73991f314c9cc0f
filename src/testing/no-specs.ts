// Says what was seen in a project that has nothing to run, and what to do about it.
import { readTextIfAny } from "../project/commands";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import type { ErrorText, StudlessError } from "../support/errors";
import { displayPath } from "../support/paths";
import { fileOf, SPEC_NAME } from "./discovery";
import { testError } from "./errors";
import { otherProjects } from "./left-out";
import type { Session } from "./session";
import { runtimeNeededBy } from "../project/other-runtimes";
import { specFilesIn } from "../project/spec-files";
import type { Survey } from "./survey";
import { likelyTestScripts } from "./test-scripts";

/** What was seen, and the way out. */
type Sighting = [seen: string, hint?: string];

function listed([first = "", ...others]: string[]): string {
  return displayPath(first) + (others.length > 0 ? ` and ${others.length} more` : "");
}

function inPlace({ world, scripts, workspace }: Session, { found, leftOut }: Survey): Sighting[] {
  const all = world.place.nodes.filter((node) => node.source && !scripts.isHidden(node));
  const own = all.filter((node) => !scripts.isForeign(node));
  const named = own.filter((node) => SPEC_NAME.test(node.name)).map(fileOf);
  const ignored = named.filter((file) => !leftOut.some((each) => each.file === file));
  const installed = found.filter(({ node }) => scripts.isForeign(node)).length;
  const sightings: (Sighting | false)[] = [
    ignored.length > 0 && [
      `A jest.config or studless.toml leaves out ${listed(ignored)}`,
      "Check `testMatch`, `testPathIgnorePatterns` and `ignore`",
    ],
    named.length === 0 && [
      `Of the scripts that it maps (${own.length}), none is named like a spec`,
    ],
    installed > 0 && [`${installed} inside installed packages were left out`],
    ...workspace.faults.map(({ message }): Sighting => [message]),
  ];
  return sightings.filter((each) => each !== false);
}

function onDisk({ workspace, world }: Session): Sighting[] {
  const mapped = new Set(world.place.nodes.map(fileOf));
  const files = specFilesIn(workspace.folder).filter((file) => !mapped.has(file));
  if (files.length === 0) return [];
  for (const project of otherProjects(workspace)) {
    const { mounts } = readLayout(project);
    const theirs = files.filter((file) => mounts.some(({ path }) => isWithin(file, path)));
    const name = displayPath(project);
    if (theirs.length > 0)
      return [
        [
          `${name} maps ${listed(theirs)}`,
          `Pass \`--project ${name}\`, or set \`project\` in studless.toml`,
        ],
      ];
  }
  const hint = files.every((file) => /\.tsx?$/.test(file))
    ? "Check that tsconfig.json includes them, that the project maps its `outDir`, and that roblox-ts is installed"
    : "Give their folder a `$path` that `globIgnorePaths` spares, or run `studless test` in the package that holds them";
  return [[`It does not reach ${listed(files)}`, hint]];
}

function asScripts(session: Session): Sighting[] {
  return likelyTestScripts(session).map((file) => {
    const name = displayPath(file);
    const runtime = runtimeNeededBy(readTextIfAny(file));
    return runtime
      ? [`${name} needs a runtime other than Roblox`, `Run \`${runtime} ${name}\``]
      : [
          `${name} looks as if it starts tests`,
          `Run \`studless run ${name}\`, or list it under \`scripts\` in studless.toml`,
        ];
  });
}

/** For a run in which no spec declared a test, the commands that may be meant to run them. */
export function otherCommands(session: Session): ErrorText[] {
  return asScripts(session).map(([message, hint]) => ({ message, hint }));
}

function forOtherRuntimes({ leftOut }: Survey): Sighting[] {
  const files = leftOut.filter(({ isExcused }) => isExcused).map(({ file }) => file);
  const runtime = runtimeNeededBy(readTextIfAny(files[0] ?? ""));
  return runtime
    ? [[`Roblox could not run ${listed(files)}`, `Run those with \`${runtime}\``]]
    : [];
}

export function noSpecsError(session: Session, survey: Survey): StudlessError {
  const { projectFile, folder } = session.workspace;
  const sightings = [
    ...inPlace(session, survey),
    ...onDisk(session),
    ...asScripts(session),
    ...forOtherRuntimes(survey),
  ];
  const seen = new Set(sightings.map(([text]) => text));
  return testError(
    "no-specs",
    projectFile ?? folder,
    [...seen],
    sightings.find(([, hint]) => hint)?.[1],
  );
}
