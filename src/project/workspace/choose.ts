import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { findInAnyCase, namesIn } from "../../support/find-file";
import { displayPath } from "../../support/paths";
import { findProjectFile, isProjectName } from "../locate";
import { isPlaceName } from "../place-file";
import { type ProjectSettings, readSettings, SETTINGS_NAME } from "../settings";
import { hasOwnManifest, nestedTestPlace, pick } from "./pick";

export interface WorkspaceRequest {
  cwd: string;
  /** The file or folder that `--project` names. */
  projectFile?: string | undefined;
  /** Tests need files to search, so they mount a folder that has no project. */
  forTests: boolean;
  /** Playing wants the game itself, rather than a project for its tests. */
  forPlaying?: boolean;
  /** The file that `--place` names. */
  place?: string | undefined;
}

export interface ProjectChoice {
  folder: string;
  projectFile: string | undefined;
  /** The place file that the project is laid over. */
  place?: string | undefined;
  /** One line that says which project was picked, and why. */
  description: string;
  /** From `studless.toml`. Flags win over them. */
  settings: ProjectSettings;
}

/** The nearest folder that is the root of a project or Wally package, and its project files. */
export function findRoot(cwd: string): { folder: string; names: string[] } {
  for (let folder = cwd; ; folder = dirname(folder)) {
    const entries = namesIn(folder);
    const names = entries.filter(isProjectName).sort();
    const isRoot = names.length > 0 || entries.includes(SETTINGS_NAME);
    if (isRoot || findInAnyCase(folder, "wally.toml")) return { folder, names };
    const isTop = entries.includes(".git") || folder === homedir() || folder === dirname(folder);
    if (isTop) return { folder: cwd, names };
  }
}

function chooseFile({
  cwd,
  projectFile,
  forTests,
  forPlaying = false,
}: WorkspaceRequest): ProjectChoice {
  const given = projectFile && findProjectFile(resolve(cwd, projectFile));
  const { folder, names } = findRoot(resolve(cwd));
  // A project that is named from outside brings its own settings.
  const hasOwn = given && namesIn(dirname(given)).includes(SETTINGS_NAME);
  const settings = readSettings(hasOwn ? dirname(given) : folder);
  const using = (file: string, reason: string): ProjectChoice => ({
    folder: dirname(file),
    projectFile: file,
    description: `Using ${displayPath(file, cwd)} (${reason})`,
    settings,
  });
  if (given) return using(given, "given by --project");
  const usingBelow = (file: string, reason: string): ProjectChoice => ({
    ...using(file, reason),
    ...(!hasOwnManifest(dirname(file)) && { folder }),
  });
  if (settings.project)
    return usingBelow(findProjectFile(settings.project), `given by ${SETTINGS_NAME}`);
  const picked = names.length > 0 ? pick(folder, names, forPlaying) : undefined;
  const nested = forTests && nestedTestPlace(folder, picked?.[0]);
  if (nested) return usingBelow(nested, "the place beside the tests");
  if (picked) return using(...picked);

  const files = folder === resolve(cwd) ? "this folder" : displayPath(folder, cwd);
  const description = `Using ${forTests ? files : "an empty DataModel"} (no project file)`;
  return { folder, projectFile: undefined, description, settings };
}

/** Decides which project and place file to use, without reading their trees. */
export function chooseProject(request: WorkspaceRequest): ProjectChoice {
  const choice = chooseFile(request);
  const { cwd, forTests, forPlaying } = request;
  const isBare = choice.projectFile === undefined;
  const [only, second] = forPlaying && isBare ? namesIn(choice.folder).filter(isPlaceName) : [];
  const given =
    request.place ??
    choice.settings.place ??
    (only && !second ? join(choice.folder, only) : undefined);
  if (given === undefined) return choice;
  const place = resolve(cwd, given);
  const name = displayPath(place, cwd);
  const description = isBare && !forTests ? `Using ${name}` : `${choice.description} over ${name}`;
  return { ...choice, place, description };
}
