import { isAbsolute, resolve } from "node:path";
import { StudlessError } from "../../support/errors";
import { findManifestIn } from "../manifest/files";
import { readManifestIn } from "../manifest/read";
import {
  type Candidate,
  type CandidateSource,
  folderOf,
  type GitDependency,
  type GraphNode,
  idOf,
  type PathDependency,
  REALMS,
} from "../model";
import { Store } from "../store/store";
import { sourceError } from "./errors";
import type { PackageFiles } from "./files";
import { folderFiles } from "./folder-files";
import { GitPackages } from "./git-packages";
import { memo } from "../memo";
import type { RegistryOptions } from "./options";
import { RegistryPackages } from "./registry-packages";

export interface SourcesOptions extends RegistryOptions {
  /** The URL of the project's index. */
  registry: string;
  /** Packages whose manifests have been read already, perhaps with edits that no disk has yet. */
  members?: Candidate[] | undefined;
  /** The commit that the lockfile has for a dependency. */
  pinnedCommit?: ((dependency: GitDependency) => string | undefined) | undefined;
  /** Counts downloads. Not called if there are none. */
  progress?: ((done: number, total: number) => void) | undefined;
}

/** Packages from registries, folders and git repositories, for one run. */
export class Sources implements CandidateSource {
  private readonly registry: RegistryPackages;
  private readonly git: GitPackages;
  private readonly folders = new Map<string, Candidate>();

  constructor(private readonly options: SourcesOptions) {
    const store = new Store();
    this.registry = new RegistryPackages(options.registry, store, options);
    this.git = new GitPackages(store, options);
    for (const member of options.members ?? []) this.folders.set(folderOf(member), member);
  }

  versionsOf(name: string): Promise<Candidate[] | undefined> {
    return this.registry.versionsOf(name);
  }

  /** A version that was installed before, from the store alone. */
  stored(name: string, version: string, checksum?: string): Candidate | undefined {
    return this.registry.stored(name, version, checksum);
  }

  async locate(dependency: PathDependency | GitDependency, from: Candidate): Promise<Candidate> {
    if (dependency.kind === "git")
      return this.git.locate(dependency, this.options.pinnedCommit?.(dependency));
    const { path } = dependency;
    const { source } = from;
    if (source.kind === "path") return this.inFolder(resolve(source.folder, path), path, from);
    // Only the project's own override can send another's package to a folder of this machine.
    if (isAbsolute(path) && !declares(from, path)) return this.inFolder(resolve(path), path, from);
    if (source.kind === "git") return this.git.follow(source, path);
    throw sourceError("path-from-registry", idOf(from.manifest));
  }

  /** Downloads them if the store lacks them. Checks and fills in the package's checksum. */
  async filesOf(wanted: Candidate, onDownload?: () => void): Promise<PackageFiles> {
    const { source, manifest } = wanted;
    if (source.kind === "path") return folderFiles(source.folder, manifest);
    if (source.kind === "git") return this.git.filesOf(source, manifest);
    const stored = this.registry.fromStore(wanted, source.index);
    if (!stored) onDownload?.();
    return stored ?? this.registry.download(wanted, source.index);
  }

  /** The files of all these packages, which are downloaded at once. */
  async fetchAll(nodes: GraphNode[]): Promise<Map<GraphNode, PackageFiles>> {
    const downloads = new Set<GraphNode>();
    let done = 0;
    const pending = nodes.map(async (node) => {
      const files = await this.filesOf(node, () => downloads.add(node));
      if (downloads.has(node)) this.options.progress?.(++done, downloads.size);
      return [node, files] as const;
    });
    if (downloads.size > 0) this.options.progress?.(0, downloads.size);
    // The others finish first: they are kept for the next try, and the error is always the same.
    await Promise.allSettled(pending);
    return new Map(await Promise.all(pending));
  }

  /** The files of a registry's package that is no longer wanted, if they can still be had. */
  async formerFiles(id: string): Promise<PackageFiles | undefined> {
    const [name = "", version = ""] = id.split("@");
    try {
      const known =
        this.stored(name, version) ??
        (await this.versionsOf(name))?.find(({ manifest }) => manifest.version === version);
      return known && (await this.filesOf(known));
    } catch (error) {
      if (error instanceof StudlessError) return undefined;
      throw error;
    }
  }

  /** Ends the git processes that read indexes. */
  close(): void {
    this.registry.close();
  }

  private inFolder(folder: string, written: string, from: Candidate): Candidate {
    return memo(this.folders, folder, () => {
      if (!findManifestIn(folder))
        throw sourceError("no-path-package", idOf(from.manifest), written, folder);
      return { manifest: readManifestIn(folder), source: { kind: "path", folder } };
    });
  }
}

function declares({ manifest }: Candidate, path: string): boolean {
  const dependencies = REALMS.flatMap((realm) => [...manifest.dependencies[realm].values()]);
  return dependencies.some((each) => each.kind === "path" && each.path === path);
}
