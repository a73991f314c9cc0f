// Finds the scripts with which a project starts its framework, so that what they prepare applies.
import { basename, join } from "node:path";
import type { InstanceNode } from "../project/tree";
import type { ErrorText } from "../support/errors";
import { namesIn } from "../support/find-file";
import { displayPath } from "../support/paths";
import { readTextIfAny } from "./files";
import type { Job } from "../vm/vm";
import { fileOf, type Framework, SPEC_NAME, type Spec, textOf } from "./discovery";
import type { Session } from "./session";

const CALLS: Record<Framework, RegExp> = {
  jest: /\brunCLI\s*\(/,
  testez: /\bTestBootstrap:run\s*[({]|\bTestEZ\.run\s*\(/,
};
const RUNNER_NAME = /test|spec|run|jest/i;
/** Where projects keep a runner that is no part of the place. */
const FOLDERS = [".", "bin", "scripts", "tasks", "test", "tests", "spec", "luau", ".lute/tasks"];
const COMMAND_FOLDERS = ["bin", "scripts", ".github/workflows"];

/** The `RunnerScript` of `engine/drivers/runner-script.ts`. */
export interface RunnerScript {
  script: number;
  parent?: number | undefined;
  globals: Record<string, string>;
}

interface Runner {
  framework: Framework;
  node: InstanceNode;
  details: RunnerScript;
  /** What it asks its framework to search. */
  roots: number[];
}

function filesIn(root: string, folders: string[], name: RegExp): string[] {
  return folders.flatMap((folder) =>
    namesIn(join(root, folder))
      .filter((each) => name.test(each))
      .sort()
      .map((each) => join(root, folder, each)),
  );
}

function frameworkCalledBy(text: string): Framework | undefined {
  const code = text.replace(/--\[(=*)\[.*?\]\1\]|--[^\n]*/gs, "");
  return (["jest", "testez"] as const).find((framework) => CALLS[framework].test(code));
}

/** What the first `roblox-cli run --run FILE --lua.globals=NAME=VALUE` in a project's scripts sets. */
function globalsFor(file: string, root: string): Record<string, string> {
  const command = filesIn(root, COMMAND_FOLDERS, /\.(?:sh|ya?ml)$/)
    .flatMap((each) => readTextIfAny(each).replaceAll("\\\n", " ").split("\n"))
    .find((line) => /--run[ =]/.test(line) && line.includes(basename(file)));
  const pairs = command?.matchAll(/--lua\.globals[= ]["']?(\w+)=([\w.-]*)/g) ?? [];
  return Object.fromEntries(Array.from(pairs, ([, name, value]) => [name, value]));
}

export class RunnerScripts {
  /** Why a script that looks like a runner is not used. */
  readonly problems: ErrorText[] = [];
  private readonly runners: Runner[] = [];

  constructor(private readonly session: Session) {}

  /** Tries each script once, alone, to learn whether it starts a framework, and on what. */
  async find(jobFor: (framework: Framework, runner: RunnerScript) => Job): Promise<void> {
    const { world, workspace } = this.session;
    for (const node of this.candidates()) {
      const framework = frameworkCalledBy(textOf(node));
      if (!framework) continue;
      const file = fileOf(node);
      const isLoose = !world.place.parentOf(node) && textOf(node).includes("script.Parent");
      const storage = isLoose
        ? world.place.childNamed(world.place.game, "ReplicatedStorage")
        : undefined;
      const details = {
        script: world.place.idOf(node),
        parent: storage && world.place.idOf(storage),
        globals: globalsFor(file, workspace.folder),
      };
      let roots: number[] | undefined;
      let cause = "";
      await this.session.runAlone(file, jobFor(framework, details), (event) => {
        if (event.kind === "runner-ended") roots = event.roots;
        if (event.kind === "output" && event.level === "uncaught") cause ||= `\n${event.text}`;
      });
      if (roots) this.runners.push({ framework, node, details, roots });
      else {
        this.problems.push({
          message: `${displayPath(file)}: This stops before it starts its framework, so what it prepares does not apply${cause}`,
          hint: "If the specs need that, put it in a script of its own, and name that as `setup` in studless.toml",
        });
      }
    }
  }

  /** For the line that says which project is used. */
  describe(): string {
    const files = this.runners.map(({ node }) => displayPath(fileOf(node)));
    return files.length > 0 ? `, prepared by ${files.join(" or ")}` : "";
  }

  /** The first runner that would have run this spec. */
  of({ node }: Spec, framework: Framework): Runner | undefined {
    const { place } = this.session.world;
    const covers = ({ roots }: Runner): boolean =>
      [node, ...place.ancestorsOf(node)].some((each) => roots.includes(place.idOf(each)));
    return this.runners.find((runner) => runner.framework === framework && covers(runner));
  }

  /** Those of the place come first. */
  private candidates(): InstanceNode[] {
    const { world, workspace, scripts, setupFiles } = this.session;
    const { runner } = workspace.settings;
    if (runner !== undefined) return runner === false ? [] : [world.files.scriptAt(runner)];
    if (setupFiles.length > 0) return [];
    const mapped = world.place.nodes.filter(
      (node) =>
        node.source?.isVerbatim &&
        (node.className !== "ModuleScript" || RUNNER_NAME.test(node.name)) &&
        !SPEC_NAME.test(node.name) &&
        !scripts.isForeign(node) &&
        !scripts.isHidden(node),
    );
    const loose = filesIn(workspace.folder, FOLDERS, /\.luau?$/)
      .filter((file) => RUNNER_NAME.test(basename(file)) && !/\.(?:spec|test)\.luau?$/.test(file))
      .filter((file) => frameworkCalledBy(readTextIfAny(file)))
      .map((file) => world.files.scriptAt(file));
    return [...new Set([...mapped, ...loose])];
  }
}
