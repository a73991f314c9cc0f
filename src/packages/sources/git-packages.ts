import { isAbsolute, join, posix, relative, resolve } from "node:path";
import { toPosix } from "../../support/paths";
import { readManifestIn } from "../manifest/read";
import type { Candidate, GitDependency, GitReference, Manifest, Source } from "../model";
import { redact } from "../network/redact";
import type { Store } from "../store/store";
import { sourceError } from "./errors";
import type { PackageFiles } from "./files";
import { folderFiles } from "./folder-files";
import { type Checkout, checkoutFolder, fetchCheckout, storedCheckout } from "./git/checkout";
import { checkGitUrl } from "./git/command";
import { checkReference, isCommitHash } from "./git/commits";
import { memo } from "../memo";
import type { RegistryOptions } from "./options";

type GitSource = Extract<Source, { kind: "git" }>;

/** Packages that lie in git repositories. */
export class GitPackages {
  private readonly checkouts = new Map<string, Promise<Checkout>>();
  private readonly manifests = new Map<string, Manifest>();

  constructor(
    private readonly store: Store,
    private readonly options: RegistryOptions,
  ) {}

  async locate(dependency: GitDependency, pinned: string | undefined): Promise<Candidate> {
    const { url, reference, subfolder } = dependency;
    checkGitUrl(url);
    checkReference(url, reference);
    const { commit } = await (pinned ? this.atCommit(url, pinned) : this.checkout(url, reference));
    return this.follow({ kind: "git", url, reference, commit, subfolder: "" }, subfolder);
  }

  /** The package at a path from another folder of the same commit. */
  async follow(from: GitSource, path: string): Promise<Candidate> {
    const { url, commit } = from;
    const root = checkoutFolder(this.store, commit);
    const folder = resolve(root, from.subfolder, path);
    const subfolder = toPosix(relative(root, folder));
    if (subfolder.split("/")[0] === ".." || isAbsolute(subfolder))
      throw sourceError("leaves-repository", url, path);

    const { files, links } = await this.atCommit(url, commit);
    const manifest = memo(this.manifests, folder, () => {
      const file = files.find(
        (each) => within(subfolder, each.path)?.toLowerCase() === "wally.toml",
      );
      const link = links.find(
        (each) => each === file?.path || `${subfolder}/`.startsWith(`${each}/`),
      );
      if (link) throw sourceError("unsafe-git-entry", url, link, "is a link");
      if (!file) throw sourceError("no-git-package", url, subfolder, commit);
      return readManifestIn(folder, root);
    });
    return { manifest, source: { ...from, subfolder } };
  }

  async filesOf({ url, commit, subfolder }: GitSource, manifest: Manifest): Promise<PackageFiles> {
    const checkout = await this.atCommit(url, commit);
    const contents = folderFiles(join(checkoutFolder(this.store, commit), subfolder), manifest);
    const inRepository = (path: string): string => posix.join(subfolder, path);
    // Whatever else has found its way into the store is no part of the commit.
    const committed = new Set(checkout.files.map(({ path }) => path));
    const files = contents.files.filter(({ path }) => committed.has(inRepository(path)));

    const link = files.find(({ path }) => checkout.links.includes(inRepository(path)));
    if (link) throw sourceError("unsafe-git-entry", url, inRepository(link.path), "is a link");
    const warnOf = (paths: string[], reason: string): void => {
      for (const path of paths.filter((each) => within(subfolder, each))) {
        const message = `Left out ${JSON.stringify(path)} of ${redact(url)}: ${reason}`;
        this.options.warn?.({ message });
      }
    };
    warnOf(checkout.submodules, "submodules are not fetched");
    warnOf(checkout.unsafe, "its name is not safe on every system");
    return { ...contents, files };
  }

  private atCommit(url: string, commit: string): Promise<Checkout> {
    if (!isCommitHash(commit)) throw sourceError("bad-git-reference", url, "commit", commit);
    return this.checkout(url, { kind: "rev", name: commit });
  }

  private checkout(url: string, reference: GitReference): Promise<Checkout> {
    const isExact = reference?.kind === "rev" && isCommitHash(reference.name);
    const commit = isExact ? reference.name.toLowerCase() : undefined;
    const key = (name: string | GitReference): string => JSON.stringify([url, name]);
    return memo(this.checkouts, key(commit ?? reference), async () => {
      const stored = commit && storedCheckout(this.store, commit);
      if (stored) return stored;
      if (this.options.offline)
        throw sourceError("offline", `${reference?.name ?? "The default branch"} of ${url}`);
      const fetched = await fetchCheckout(this.store, url, reference);
      this.checkouts.set(key(fetched.commit), Promise.resolve(fetched));
      return fetched;
    });
  }
}

/** A path from `folder` on. Nothing if it lies elsewhere. */
function within(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
