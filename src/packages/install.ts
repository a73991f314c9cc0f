import type { Changes } from "./changes";
import type { ManifestText } from "./manifest/edit";
import type { PlanOptions } from "./plan";
import { openPackageProject } from "./project";
import { currentPackages } from "./receipt";

export interface InstallOptions extends PlanOptions {
  /** Any folder of the project. */
  path: string;
  locked?: boolean | undefined;
  production?: boolean | undefined;
  /** For a run that needs packages: one that the user has edited stays so, where it can. */
  leavesEdits?: boolean | undefined;
  /**
   * Gives edited manifests, which are written only if the install succeeds. It runs while no other
   * install does, and again if a manifest is saved meanwhile.
   */
  edit?: (() => ManifestText[] | Promise<ManifestText[]>) | undefined;
}

export interface Installed {
  packages: number;
  /** Against the lockfile as it was. */
  changes: Changes;
  /** Whether nothing had to be written. */
  wasCurrent: boolean;
}

/** Makes a project's package folders and lockfile match its manifest. */
export async function install(options: InstallOptions): Promise<Installed> {
  const { path, production = false, update, edit } = options;
  const project = openPackageProject(path);
  const packages = update || edit ? undefined : currentPackages(project, production);
  if (packages !== undefined) {
    return { packages, changes: { added: [], removed: [], altered: [] }, wasCurrent: true };
  }
  // Loaded late, so that an install with nothing to do starts none of it.
  return (await import("./install-graph")).installGraph(project.folder, options);
}
