// Finds the scripts with which a project starts its framework, so that what they prepare applies.
import { basename } from "node:path";
import type { InstanceNode } from "../project/tree";
import type { ErrorText } from "../support/errors";
import { displayPath } from "../support/paths";
import { commandLines, filesIn, readTextIfAny } from "../project/commands";
import type { Job } from "../vm/vm";
import { fileOf, type Framework, isScriptFile, SPEC_NAME, type Spec, textOf } from "./discovery";
import { testError } from "./errors";
import type { Session } from "./session";
import { SPEC_FILE } from "../project/spec-files";
import { isTestEz } from "./testez";

const CALLS: Record<Framework, RegExp> = {
  jest: /\brunCLI\s*\(/,
  testez: /\bTestBootstrap\b[\s\w:)]*:run\s*[({]|\bTestEZ\.run\s*\(/,
};
const RUNNER_NAME = /test|spec|run|jest/i;
/** Where projects keep a runner that is no part of the place. */
const FOLDERS = [
  "ci",
  ".",
  "bin",
  "scripts",
  "tasks",
  "test",
  "tests",
  "spec",
  "luau",
  "lune",
  ".lune",
  ".lute",
  ".lute/tasks",
];

/** Its part of a `SpecJob` of `engine/drivers/spec-file.ts`. */
export interface Preparation {
  runner?: { script: number; parent?: number | undefined };
  globals: Record<string, unknown>;
}

interface Runner {
  framework: Framework;
  file: string;
  preparation: Preparation;
  /** What it asks its framework to search. Unknown if it stops before that. */
  roots?: number[];
}

export function frameworkCalledBy(text: string): Framework | undefined {
  const code = text.replace(/--\[(=*)\[.*?\]\1\]|--[^\n]*/gs, "");
  return (["jest", "testez"] as const).find((framework) => CALLS[framework].test(code));
}

/** What the first `roblox-cli run --run FILE --lua.globals=NAME=VALUE` in a project's scripts sets. */
function globalsFor(file: string, root: string): Record<string, string> {
  const command = commandLines(root).find(
    (line) => /--run[ =]/.test(line) && line.includes(basename(file)),
  );
  const pairs = command?.matchAll(/--lua\.globals[= ]["']?(\w+)=([\w.-]*)/g) ?? [];
  return Object.fromEntries(Array.from(pairs, ([, name, value]) => [name, value]));
}

/** The files that are named like a runner, where projects keep one. */
export function looseRunners(root: string): string[] {
  return filesIn(root, FOLDERS, /\.luau?$/).filter(
    (file) => RUNNER_NAME.test(basename(file)) && !SPEC_FILE.test(file),
  );
}

export class RunnerScripts {
  /** Why a script that looks like a runner is not used. */
  readonly problems: ErrorText[] = [];
  private readonly runners: Runner[] = [];

  constructor(private readonly session: Session) {}

  /** Tries each script once, alone, to learn whether it starts a framework, and on what. */
  async find(jobFor: (framework: Framework, preparation: Preparation) => Job): Promise<void> {
    for (const node of this.candidates()) {
      const framework = frameworkCalledBy(textOf(node));
      if (!framework) continue;
      const runner: Runner = {
        framework,
        file: fileOf(node),
        preparation: this.preparationBy(node),
      };
      let cause = "";
      await this.session.runAlone(runner.file, jobFor(framework, runner.preparation), (event) => {
        if (event.kind === "handed-over") runner.roots = event.roots;
        if (event.kind === "runner-stopped") runner.preparation = { globals: { ...event.globals } };
        if (event.kind === "output" && event.level === "uncaught") cause ||= `\n${event.text}`;
      });
      if (runner.roots) this.session.runnerScripts.add(node);
      else this.problems.push(testError("runner-stopped", runner.file, cause));
      if (
        runner.roots ||
        (!runner.preparation.runner && Object.keys(runner.preparation.globals).length > 0)
      )
        this.runners.push(runner);
    }
    // Those that work come first.
    this.runners.sort((a, b) => Number(!a.roots) - Number(!b.roots));
  }

  /** For the line that says which project is used. */
  describe(): string {
    const files = this.runners.filter(({ roots }) => roots).map(({ file }) => displayPath(file));
    return files.length > 0 ? `, prepared by ${files.join(" or ")}` : "";
  }

  /** That of the first runner which would have run this spec. */
  preparationFor({ node }: Spec, framework: Framework): Preparation | undefined {
    const { place } = this.session.world;
    const covers = ({ roots }: Runner): boolean =>
      !roots || [node, ...place.ancestorsOf(node)].some((each) => roots.includes(place.idOf(each)));
    return this.runners.find((runner) => runner.framework === framework && covers(runner))
      ?.preparation;
  }

  private preparationBy(node: InstanceNode): Preparation {
    const {
      world: { place },
      workspace,
    } = this.session;
    const needsParent = !place.parentOf(node) && textOf(node).includes("script.Parent");
    const storage = needsParent ? place.childNamed(place.game, "ReplicatedStorage") : undefined;
    return {
      runner: { script: place.idOf(node), parent: storage && place.idOf(storage) },
      globals: globalsFor(fileOf(node), workspace.folder),
    };
  }

  /** Those of the place come first. */
  private candidates(): InstanceNode[] {
    const { world, workspace, scripts, setupFiles } = this.session;
    const { runner } = workspace.settings;
    if (runner !== undefined) return runner === false ? [] : [world.files.scriptAt(runner)];
    if (setupFiles.length > 0) return [];
    const mapped = world.place.nodes.filter(
      (node) =>
        isScriptFile(node) &&
        (node.className !== "ModuleScript" || RUNNER_NAME.test(node.name)) &&
        !SPEC_NAME.test(node.name) &&
        !scripts.isForeign(node) &&
        !world.place.ancestorsOf(node).some(isTestEz),
    );
    const loose = looseRunners(workspace.folder)
      .filter((file) => frameworkCalledBy(readTextIfAny(file)))
      .map((file) => world.files.scriptAt(file));
    // A file that is mapped twice is tried once.
    return [...new Map([...mapped, ...loose].map((node) => [fileOf(node), node])).values()];
  }
}
