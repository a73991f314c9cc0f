// What the stages of the package manager hand to one another.

export type Realm = "shared" | "server" | "dev";

/** In the order in which Wally reads a manifest's tables, which is also from widest to narrowest. */
export const REALMS: readonly Realm[] = ["shared", "server", "dev"];

export const PACKAGE_FOLDERS: Record<Realm, string> = {
  shared: "Packages",
  server: "ServerPackages",
  dev: "DevPackages",
};

export interface Requirement {
  /** As it was written, such as `1.2.3`. */
  readonly text: string;
  /** As Wally writes it into an index, such as `>=1.2.3, <2.0.0`. */
  readonly expanded: string;
  matches(version: string): boolean;
}

export interface RegistryDependency {
  kind: "registry";
  /** `scope/name` */
  name: string;
  requirement: Requirement;
}

export interface PathDependency {
  kind: "path";
  /** As written, with forward slashes: relative to the manifest that has it, or absolute. */
  path: string;
  /** What is published in its place. */
  published?: RegistryDependency | undefined;
}

/** With no reference, the repository's default branch. */
export type GitReference = { kind: "branch" | "tag" | "rev"; name: string } | undefined;

export interface GitDependency {
  kind: "git";
  url: string;
  reference: GitReference;
  /** The package's folder in the repository, with forward slashes. Empty for its root. */
  subfolder: string;
  published?: RegistryDependency | undefined;
}

export type Dependency = RegistryDependency | PathDependency | GitDependency;

/** A package's manifest, with what it inherits from its workspace filled in. */
export interface Manifest {
  name: string;
  version: string;
  registry: string;
  realm: Realm;
  description: string | null;
  license: string | null;
  homepage: string | null;
  repository: string | null;
  authors: string[];
  include: string[];
  exclude: string[];
  /** A true allow-list of what is published. */
  files: string[] | undefined;
  private: boolean;
  place: {
    /** Luau expressions for where the package folders lie in the DataModel. */
    shared?: string | undefined;
    server?: string | undefined;
    /** The names of server packages that may lie among the shared ones. */
    readableByPlayers?: string[] | undefined;
  };
  /** By table, then by alias in byte order. */
  dependencies: Record<Realm, ReadonlyMap<string, Dependency>>;
}

export type Source =
  /** `index` is the URL of the registry that has it, which may be a fallback. */
  | { kind: "registry"; index: string }
  /** `folder` is absolute. */
  | { kind: "path"; folder: string }
  | { kind: "git"; url: string; reference: GitReference; commit: string; subfolder: string };

/** One version of a package, from one place. */
export interface Candidate {
  manifest: Manifest;
  source: Source;
  /** The SHA-256 of a registry's archive, in hex, once it is known. */
  checksum?: string | undefined;
  yanked?: boolean | undefined;
  /** A message for those who install it. */
  deprecated?: string | undefined;
}

export interface Edge {
  alias: string;
  /** The table of the manifest that asks for it. */
  table: Realm;
  /** As the manifest has it, before any override. */
  dependency: Dependency;
  target: GraphNode;
}

export interface GraphNode extends Candidate {
  /** `scope/name@version`, which no other node of the graph has. */
  id: string;
  edges: Edge[];
}

export interface Graph {
  /** The project, or the members of its workspace. They may be targets of edges too. */
  roots: GraphNode[];
  /** With the roots, in the order of a lockfile. */
  nodes: GraphNode[];
}

/** Where candidates come from. The resolver touches no disk or network but through this. */
export interface CandidateSource {
  /** Every version in the first registry that has the name. Nothing if none has. */
  versionsOf(name: string): Promise<Candidate[] | undefined>;
  /** The package that a path or git dependency of `from` names. */
  locate(dependency: PathDependency | GitDependency, from: Candidate): Promise<Candidate>;
}

export function idOf({ name, version }: Pick<Manifest, "name" | "version">): string {
  return `${name}@${version}`;
}

export function folderOf({ source }: Candidate): string {
  if (source.kind !== "path") throw new Error("A member of a project is always a folder");
  return source.folder;
}
