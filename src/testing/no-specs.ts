// Says what was seen in a project that has nothing to run, and what to do about it.
import { readTextIfAny } from "../project/commands";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import type { StudlessError } from "../support/errors";
import { displayPath } from "../support/paths";
import { fileOf, SPEC_NAME } from "./discovery";
import { testError } from "./errors";
import { otherProjects } from "./left-out";
import type { Session } from "./session";
import { OTHER_RUNTIME, specFilesIn } from "./spec-files";
import type { Survey } from "./survey";
import { likelyTestScripts } from "./test-scripts";

const RUNTIMES: Record<string, string> = {
  lune: "lune run",
  lute: "lute",
  std: "lute",
  zcore: "zune run",
};

/** What was seen, and the way out. */
type Sighting = [seen: string, hint?: string];

function listed([first = "", ...others]: string[]): string {
  return displayPath(first) + (others.length > 0 ? ` and ${others.length} more` : "");
}

function inPlace({ world, scripts, workspace }: Session, { found }: Survey): Sighting[] {
  const all = world.place.nodes.filter((node) => node.source && !scripts.isHidden(node));
  const own = all.filter((node) => !scripts.isForeign(node));
  const ignored = own.filter((node) => SPEC_NAME.test(node.name)).map(fileOf);
  const installed = found.filter(({ node }) => scripts.isForeign(node)).length;
  const sightings: (Sighting | false)[] = [
    ignored.length > 0 && [
      `A jest.config or studless.toml leaves out ${listed(ignored)}`,
      "Check `testMatch`, `testPathIgnorePatterns` and `ignore`",
    ],
    ignored.length === 0 && [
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
    const runtime = RUNTIMES[OTHER_RUNTIME.exec(readTextIfAny(file))?.[1] ?? ""];
    return runtime
      ? [`${name} needs a runtime other than Roblox`, `Run \`${runtime} ${name}\``]
      : [
          `${name} looks as if it starts tests`,
          `Run \`studless run ${name}\`, or list it under \`scripts\` in studless.toml`,
        ];
  });
}

export function noSpecsError(session: Session, survey: Survey): StudlessError {
  const { projectFile, folder } = session.workspace;
  const sightings = [...inPlace(session, survey), ...onDisk(session), ...asScripts(session)];
  const seen = new Set(sightings.map(([text]) => text));
  return testError(
    "no-specs",
    projectFile ?? folder,
    [...seen],
    sightings.find(([, hint]) => hint)?.[1],
  );
}
