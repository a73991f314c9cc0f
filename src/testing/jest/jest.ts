import { join } from "node:path";
import type { InstanceNode } from "../../project/tree";
import { type ErrorText, StudlessError } from "../../support/errors";
import { packageRoot } from "../../support/paths";
import type { Job } from "../../vm/vm";
import { builtInTree } from "../built-in";
import { fileOf, type Spec } from "../discovery";
import { failureOf, type FileResult, fileStatus } from "../results";
import type { Session } from "../session";
import { checkOptions, isInstance, type RawOptions } from "./options";
import { CONFIG_NAME, type JestProject, projectsOf } from "./projects";

export interface JestConfiguration {
  projects: JestProject[];
  /** Those of the outermost `jest.config`, which speaks for the run as a whole. */
  options: RawOptions;
  warnings: ErrorText[];
  /** The configs that could not be read, or that printed something. */
  results: FileResult[];
}

function matchRegExp(request: string): string[] | undefined {
  const split = request.indexOf("\n");
  return new RegExp(request.slice(0, split))
    .exec(request.slice(split + 1))
    ?.map((group) => group ?? "");
}

/** The tool's side of `libs/jest`. The library is mounted only once something needs it. */
export class Jest {
  private library: number | undefined;

  constructor(private readonly session: Session) {
    session.world.provide("matched", matchRegExp);
    session.world.provide("jest-library", () => this.mounted());
  }

  job(details: object): Job {
    const { session } = this;
    const overrides = { testTimeout: session.testTimeout };
    return session.job("jest/driver", { library: this.mounted(), overrides }, details);
  }

  specJob({ node, project }: Spec, details: object): Job {
    return this.job({
      ...details,
      task: "spec",
      spec: this.session.world.place.record(node),
      config: project?.address,
    });
  }

  /** Evaluates each of the project's `jest.config` modules. */
  async configure(): Promise<JestConfiguration> {
    const { place } = this.session.world;
    const configs = place.nodes
      .filter((node) => node.name === CONFIG_NAME && node.className === "ModuleScript")
      .filter((node) => !this.session.scripts.isForeign(node))
      .sort((a, b) => place.ancestorsOf(a).length - place.ancestorsOf(b).length);
    const configuration: JestConfiguration = {
      projects: [],
      options: {},
      warnings: [],
      results: [],
    };
    for (const config of configs) {
      const [options, result] = await this.evaluate(config, configuration.warnings);
      if (config === configs[0] && options) configuration.options = options;
      // Under a broken config nothing runs, since its specs would fail for want of their set-up.
      configuration.projects.push(
        ...(await projectsOf(place, config, options ?? { testMatch: [] })),
      );
      if (fileStatus(result) === "failed") configuration.results.push(result);
    }
    return configuration;
  }

  /** Runs each `globalSetup` or `globalTeardown` once, in a world of its own. */
  async runGlobalHooks(
    name: "globalSetup" | "globalTeardown",
    projects: JestProject[],
  ): Promise<FileResult[]> {
    const results = new Map<number, FileResult>();
    for (const { options, address } of projects) {
      const hook = options[name];
      if (!isInstance(hook) || results.has(hook.$instance)) continue;
      const module = hook.$instance;
      results.set(module, await this.runModule(module, { task: "hook", config: address }));
    }
    return [...results.values()];
  }

  /** Runs a job that is about one module, which its result is named after. */
  runModule(module: number, details: object): Promise<FileResult> {
    const file = fileOf(this.session.world.place.node(module));
    return this.session.runAlone(file, this.job({ module, ...details }));
  }

  private mounted(): number {
    return (this.library ??= this.session.addFramework(
      builtInTree(join(packageRoot, "dist", "jest"), "Jest"),
    ));
  }

  private async evaluate(
    config: InstanceNode,
    warnings: ErrorText[],
  ): Promise<[RawOptions | undefined, FileResult]> {
    const file = fileOf(config);
    let options: RawOptions | undefined;
    const job = this.job({
      task: "config",
      config: { module: this.session.world.place.idOf(config) },
    });
    const result = await this.session.runAlone(file, job, (event) => {
      if (event.kind === "config") options = { ...event.options };
    });
    try {
      warnings.push(...checkOptions(options ?? {}, file));
      const inline = ((options?.projects ?? []) as RawOptions[]).filter(
        (entry) => !isInstance(entry),
      );
      warnings.push(...inline.flatMap((project) => checkOptions(project, file)));
    } catch (error) {
      if (!(error instanceof StudlessError)) throw error;
      result.failures.push(failureOf(error));
      options = undefined;
    }
    return [options, result];
  }
}
