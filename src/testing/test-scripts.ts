// Tests that are one script, or that use a framework which we do not know.
import { basename, relative } from "node:path";
import { commandLines, readTextIfAny } from "../project/commands";
import { withoutColour } from "../support/style";
import { displayPath, toPosix } from "../support/paths";
import { fileOf, isWrittenForOurs, type Spec, textOf } from "./discovery";
import { testError } from "./errors";
import type { RunJob } from "./pool";
import { failureOf, type FileResult } from "./results";
import { frameworkCalledBy, looseRunners } from "./runner-scripts";
import type { Session } from "./session";
import { OTHER_RUNTIME } from "./spec-files";

const ALL_TESTS = /^(?:tests?|specs?|unit[-_]?tests?)\.luau?$/i;
const STARTS_TESTS =
  /^(?:run|(?:run|test)[-_]?(?:tests?|specs?|runner)|runner)(?:\.server|\.client)?\.luau?$/i;
/** A framework's own module may be named `Test`. */
const IS_MODULE = /^return\s+(?:(?!nil\b)\w+\s*$|function\b)/m;
/** Some frameworks print their verdict, and do nothing more. */
const PRINTS_FAILURE =
  /^.*(?:\b[1-9]\d* (?:tests? |cases? )?(?:failed|failing|failures?|fails?)\b|\b[Ff]ail(?:ed|ures?|s): *[1-9]|^\W*FAIL(?:ED)?\b).*/m;

/** The files that look as if they start a project's tests, with a framework of their own. */
export function likelyTestScripts({ workspace, world, scripts }: Session): string[] {
  const mapped = world.place.nodes.filter(
    (node) =>
      node.source?.isVerbatim && node.className !== "ModuleScript" && !scripts.isForeign(node),
  );
  return [...new Set([...mapped.map(fileOf), ...looseRunners(workspace.folder)])]
    .filter((file) => [ALL_TESTS, STARTS_TESTS].some((name) => name.test(basename(file))))
    .filter((file) => {
      const text = readTextIfAny(file);
      return !IS_MODULE.test(text) && !frameworkCalledBy(text);
    });
}

/**
 * The scripts that stand in for specs: those of `studless.toml`, or else one that evidently is or
 * starts the tests of a project where no spec is for Jest or TestEZ.
 */
export function findTestScripts(session: Session, specs: Spec[]): Spec[] {
  const { workspace, world } = session;
  const inferred = (): string[] => {
    if (specs.some(isWrittenForOurs)) return [];
    const runnable = likelyTestScripts(session).filter(
      (file) => !OTHER_RUNTIME.test(readTextIfAny(file)),
    );
    // A script that only starts tests proves nothing where there is no spec for it to find.
    return runnable
      .filter((file) => specs.length > 0 || ALL_TESTS.test(basename(file)))
      .slice(0, 1);
  };
  return (workspace.settings.scripts ?? inferred()).map((file) => ({
    node: world.files.scriptAt(file),
    file,
    framework: "script",
  }));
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
  const missed = (spec.starts ?? [])
    .filter((node) => !loaded.has(node))
    .map((node) => displayPath(fileOf(node)));
  if (missed.length > 0 && test?.status === "passed")
    result.failures.push(failureOf(testError("specs-not-loaded", missed)));
  return result;
}
