import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { findInAnyCase, namesIn } from "../../support/find-file";
import { displayPath } from "../../support/paths";
import { projectError } from "../errors";
import { readJson } from "../json";
import { findProjectFile, isProjectName, PROJECT_SUFFIX } from "../locate";
import { isPlaceName } from "../place-file";
import { type ProjectSettings, readSettings, SETTINGS_NAME } from "../settings";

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

interface Candidate {
  file: string;
  stem: string;
  isPlace: boolean;
  mapsFramework: boolean;
}

const TEST_NAME = /(?:^|[^a-z])(?:(?:unit)?test(?:s|ing|ez|place|runner)?|specs?|jest)(?:$|[^a-z])/;
const DEVELOPMENT_NAME = /^(?:dev|develop|development|place|dev.?place|ci)$/;
const SHOWCASE_NAME = /bench|demo|example|stor(?:y|ies)/;
const OWN_MANIFEST = /^(?:wally\.toml|package\.json|tsconfig\.json)$/i;
const FRAMEWORK = /DevPackages|TestEZ|\bJest/i;

function inspect(folder: string, name: string): Candidate {
  const file = join(folder, name);
  const stem = name
    .replace(PROJECT_SUFFIX, "")
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase();
  try {
    const tree = readJson(file).get("tree");
    const isPlace = tree.get("$className").value === "DataModel";
    return { file, stem, isPlace, mapsFramework: FRAMEWORK.test(JSON.stringify(tree.value)) };
  } catch {
    // Its name alone then speaks for it. If it is picked, loading it says what is wrong.
    return { file, stem, isPlace: false, mapsFramework: false };
  }
}

function pick(
  folder: string,
  names: string[],
  forPlaying: boolean,
): [file: string, reason: string] {
  const [first, second] = names;
  if (first && !second) return [join(folder, first), "the only project"];

  // Short names first, so that `test` is taken before `test-integration`.
  const candidates = names
    .map((name) => inspect(folder, name))
    .sort((a, b) => a.stem.length - b.stem.length);
  const games = candidates.filter(({ isPlace, stem }) => isPlace && !TEST_NAME.test(stem));
  const game = games.find(({ stem }) => stem === "default") ?? games[0];
  if (forPlaying && game) return [game.file, "the game's project"];

  const forTests = candidates.filter(({ stem }) => TEST_NAME.test(stem));
  const test = forTests.find(({ isPlace }) => isPlace) ?? forTests[0];
  if (test) return [test.file, "the test project"];

  const standard = candidates.find(({ stem }) => stem === "default");
  const places = candidates.filter(({ isPlace, stem }) => isPlace && !SHOWCASE_NAME.test(stem));
  const forDevelopment = places.filter(({ stem }) => DEVELOPMENT_NAME.test(stem));
  if (!(standard?.isPlace && standard.mapsFramework)) {
    const equipped = [...forDevelopment, ...places].find(({ mapsFramework }) => mapsFramework);
    if (equipped) return [equipped.file, "the place with a test framework"];
  }
  if (!standard?.isPlace && forDevelopment[0])
    return [forDevelopment[0].file, "the development place"];
  if (standard) return [standard.file, "the default project"];
  throw projectError("several-projects", folder, names);
}

/** A library may keep the place that it is tested in beside its tests. */
function nestedTestPlace(folder: string, picked: string): string | undefined {
  if (inspect(folder, basename(picked)).isPlace) return undefined;
  return ["test", "tests"]
    .map((name) => join(folder, name))
    .filter((each) => !namesIn(each).some((name) => OWN_MANIFEST.test(name)))
    .flatMap((each) =>
      namesIn(each)
        .filter(isProjectName)
        .map((name) => inspect(each, name)),
    )
    .find(({ stem, isPlace }) => isPlace && (stem === "default" || TEST_NAME.test(stem)))?.file;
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
  if (settings.project) {
    const choice = using(findProjectFile(settings.project), `given by ${SETTINGS_NAME}`);
    return namesIn(choice.folder).some((name) => OWN_MANIFEST.test(name))
      ? choice
      : { ...choice, folder };
  }
  if (names.length > 0) {
    const [file, reason] = pick(folder, names, forPlaying);
    const nested = forTests ? nestedTestPlace(folder, file) : undefined;
    return nested
      ? { ...using(nested, "the place beside the tests"), folder }
      : using(file, reason);
  }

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
