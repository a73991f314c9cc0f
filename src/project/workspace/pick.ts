// Which of a folder's projects is the evident one.
import { basename, dirname, join } from "node:path";
import { namesIn } from "../../support/find-file";
import { isWithin } from "../compile/paths";
import { projectError } from "../errors";
import { readJson } from "../json";
import { isProjectName, PROJECT_SUFFIX } from "../locate";
import { specFilesIn } from "../spec-files";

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

export function hasOwnManifest(folder: string): boolean {
  return namesIn(folder).some((name) => OWN_MANIFEST.test(name));
}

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

export function pick(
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

/**
 * A library may keep the place that it is tested in beside its tests. Where that is a package of
 * its own, it may as well be a sample, so it counts only if it holds every spec.
 */
export function nestedTestPlace(folder: string, picked: string | undefined): string | undefined {
  if (picked !== undefined && inspect(folder, basename(picked)).isPlace) return undefined;
  const holdsEverySpec = (home: string): boolean => {
    const specs = specFilesIn(folder);
    return specs.length > 0 && specs.every((file) => isWithin(file, home));
  };
  return ["test", "tests"]
    .map((name) => join(folder, name))
    .flatMap((each) =>
      namesIn(each)
        .filter(isProjectName)
        .map((name) => inspect(each, name)),
    )
    .filter(({ stem, isPlace }) => isPlace && (stem === "default" || TEST_NAME.test(stem)))
    .map(({ file }) => file)
    .find((file) => !hasOwnManifest(dirname(file)) || holdsEverySpec(dirname(file)));
}
