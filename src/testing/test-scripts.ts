// Tests that are one script, or that use a framework which we do not know.
import { basename, join, relative } from "node:path";
import { commandLines, readTextIfAny } from "../project/commands";
import { runtimeNeededBy } from "../project/other-runtimes";
import { sourceFilesIn } from "../project/spec-files";
import { withoutColour } from "../support/style";
import { displayPath, toPosix } from "../support/paths";
import { fileOf, isScriptFile, isWrittenForOurs, type Spec, textOf } from "./discovery";
import { testError } from "./errors";
import type { RunJob } from "./pool";
import { failureOf, type FileResult } from "./results";
import { frameworkCalledBy, looseRunners } from "./runner-scripts";
import type { Session } from "./session";

const ALL_TESTS = /^(?:tests?|specs?|unit[-_]?tests?)\.luau?$/i;
const STARTS_TESTS =
  /^(?:run|(?:run|test)[-_]?(?:tests?|specs?|runner)|runner)(?:\.server|\.client)?\.(?:luau?|ts)$/i;
/** Such as `test_math`, `math-tests` or `MathTest`. */
const SOME_TESTS =
  /^(?:test[-_](?!help|util|setup|mock).+|.+[-_]tests?|.+Tests?)(?:\.server)?\.luau?$/;
const TEST_FOLDERS = ["test", "tests", "spec", "specs"];
/** A framework's own module may be named `Test`. */
const IS_MODULE = /^return\s+(?:(?!nil\b)\w+\s*$|function\b)/m;
/** Some frameworks print their verdict, and do nothing more. */
const PRINTS_FAILURE =
  /^.*(?:\b[1-9]\d* (?:tests? |cases? )?(?:failed|failing|failures?|fails?)\b|\b[Ff]ail(?:ed|ures?|s): *[1-9]|^\W*FAIL(?:ED)?\b).*/m;

function isScriptOfItsOwn(file: string): boolean {
  const text = readTextIfAny(file);
  return !IS_MODULE.test(text) && !frameworkCalledBy(text);
}

/** The files that look as if they start a project's tests, with a framework of their own. */
function starters({ workspace, world, scripts }: Session): string[] {
  const mapped = world.place.nodes.filter(
    (node) => isScriptFile(node) && node.className !== "ModuleScript" && !scripts.isForeign(node),
  );
  return [...new Set([...mapped.map(fileOf), ...looseRunners(workspace.folder)])]
    .filter((file) => [ALL_TESTS, STARTS_TESTS].some((name) => name.test(basename(file))))
    .filter(isScriptOfItsOwn);
}

function filesOfTests({ workspace }: Session): string[] {
  return TEST_FOLDERS.flatMap((name) => sourceFilesIn(join(workspace.folder, name)));
}

/** The files that each look like some of a project's tests, and need nothing to start them. */
function selfStarters(session: Session): string[] {
  // A Script of the place is part of a game, which somebody is to play.
  const mapped = new Set(session.world.place.nodes.map(fileOf));
  return filesOfTests(session)
    .filter((file) => SOME_TESTS.test(basename(file)) && !mapped.has(file))
    .filter(
      (file) => isScriptOfItsOwn(file) && !/^return\s*\{\s*[^\s}]/m.test(readTextIfAny(file)),
    );
}

export function likelyTestScripts(session: Session): string[] {
  return [...new Set([...starters(session), ...selfStarters(session)])];
}

/**
 * The scripts that stand in for specs: those of `studless.toml`, or else the ones that evidently
 * are or start the tests of a project where no spec is for Jest or TestEZ.
 */
export function findTestScripts(session: Session, specs: Spec[]): Spec[] {
  const { workspace, world } = session;
  const scriptAt = (file: string): Spec => ({
    node: world.files.scriptAt(file),
    file,
    framework: "script",
  });
  if (workspace.settings.scripts) return workspace.settings.scripts.map(scriptAt);
  if (specs.some(isWrittenForOurs)) return [];

  const isForRoblox = (file: string): boolean => !runtimeNeededBy(readTextIfAny(file));
  const found = starters(session);
  const runnable = found.filter(isForRoblox);
  const whole = runnable.find((file) => specs.length > 0 || ALL_TESTS.test(basename(file)));
  if (whole) return [scriptAt(whole)];
  // A script that only starts tests proves nothing unless it loads some.
  const files = new Set(runnable[0] ? filesOfTests(session) : []);
  const startsSomeOf = world.place.nodes.filter(
    (node) =>
      node.className === "ModuleScript" && files.has(fileOf(node)) && fileOf(node) !== runnable[0],
  );
  if (runnable[0] && startsSomeOf.length > 0) return [{ ...scriptAt(runnable[0]), startsSomeOf }];
  // Beside a script that starts them, they may only declare their tests, and would pass unrun.
  if (specs.length > 0 || found.length > 0) return [];
  return selfStarters(session).filter(isForRoblox).map(scriptAt);
}

/** Whether the project runs a script with Luau's own command line. */
function isPlainLuau({ workspace, world }: Session, { node, file }: Spec): boolean {
  if (world.place.parentOf(node)) return false;
  const path = toPosix(relative(workspace.folder, file));
  const isRunByLuau = (line: string): boolean =>
    /\bluau(?:\.exe)?\s/.test(line.slice(0, Math.max(0, line.indexOf(path))));
  // Roblox refuses that call.
  return (
    /\bcollectgarbage\(\s*(?:"collect")?\)/.test(textOf(node)) ||
    commandLines(workspace.folder).some(isRunByLuau)
  );
}

export async function runTestScript(
  session: Session,
  spec: Spec,
  run: RunJob,
): Promise<FileResult> {
  const { place, scriptsByChunkName } = session.world;
  const isPlain = isPlainLuau(session, spec);
  place.requiresFiles ||= isPlain;
  const job = session.job(
    "test-script",
    {},
    { spec: place.record(spec.node), isPlainLuau: isPlain },
  );
  const problems: string[] = [];
  const result = await session.collect(spec.file, job, run, (event) => {
    if (event.kind === "exit" && event.code !== 0)
      problems.push(`The script exited with ${event.code}`);
    const line = event.kind === "output" && PRINTS_FAILURE.exec(withoutColour(event.text));
    if (line) problems.push(`The script printed: ${line[0].trim()}`);
  });
  const [test] = result.cases;
  if (test && test.status === "passed" && problems[0] !== undefined) {
    test.status = "failed";
    test.failures.push({ message: problems.join("\n"), frames: [] });
  }
  const loaded = new Set(scriptsByChunkName.values());
  const { starts = [], startsSomeOf = [] } = spec;
  const missed = [...starts, ...(startsSomeOf.some((node) => loaded.has(node)) ? [] : startsSomeOf)]
    .filter((node) => !loaded.has(node))
    .map((node) => displayPath(fileOf(node)));
  if (missed.length > 0 && test?.status === "passed")
    result.failures.push(failureOf(testError("specs-not-loaded", missed)));
  return result;
}
