import { givenToken } from "../packages/credentials";
import { type Plan, planInstall } from "../packages/plan";
import { openPackageProject, type PackageProject } from "../packages/project";
import { Sources } from "../packages/sources/sources";
import { printWarning } from "./print";

export function withSources<Result>(
  registry: string,
  offline: boolean | undefined,
  use: (sources: Sources) => Promise<Result>,
): Promise<Result> {
  const sources = new Sources({ registry, offline, token: givenToken(), warn: printWarning });
  return use(sources).finally(() => sources.close());
}

/** Resolves a project as an install would, changing nothing, for a command that only reports. */
export async function withPlan<Result>(
  flags: { "project-path"?: string; offline?: boolean },
  use: (plan: Plan, project: PackageProject) => Result | Promise<Result>,
): Promise<Result> {
  const project = openPackageProject(flags["project-path"] ?? ".");
  const plan = await planInstall(project, {
    offline: flags.offline,
    reporter: { warn: printWarning },
  });
  try {
    return await use(plan, project);
  } finally {
    plan.sources.close();
  }
}
