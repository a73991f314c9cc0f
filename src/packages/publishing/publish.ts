import type { ErrorText } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { writeArchive } from "../archive/write";
import { tokenFor } from "../credentials";
import { idOf } from "../model";
import { request, WALLY_HEADERS } from "../network/http";
import { redact } from "../network/redact";
import { openRegistry, type Registry } from "../sources/registry";
import { compareVersions } from "../versions";
import { checkedScripts, refuseDoubtfulPrivacy, type Script } from "./checks";
import { publishError } from "./errors";
import { type LocalPackage, openLocalProject } from "./local";
import { inDependencyOrder } from "./order";
import { pack } from "./pack";
import { uncommitted } from "./work-tree";

export interface PublishOptions {
  path: string;
  /** Every member, even when `path` is in one of them. */
  workspace: boolean;
  dryRun: boolean;
  allowsDirty: boolean;
  /** Used in place of a saved one. */
  token: string | undefined;
  /** Says of each script that does not parse where and why. */
  findSyntaxErrors: (scripts: Script[]) => Promise<string[]>;
  note: (text: string) => void;
  warn: (warning: ErrorText) => void;
}

interface Upload {
  id: string;
  api: string;
  archive: Buffer;
}

/** What Wally's registry accepts. */
const MAX_ARCHIVE_MIB = 2;
/** A registry answers only after it has pushed its index. */
const PUBLISH_TIMEOUT_MS = 120_000;

function kibibytes({ length }: Buffer): string {
  return `${Math.ceil(length / 1024)} KiB`;
}

async function archiveOf(
  local: LocalPackage,
  members: LocalPackage[],
  options: PublishOptions,
): Promise<Buffer> {
  const id = idOf(local.manifest);
  const packed = pack(local, members);
  const { entries, hasManifest, warnings } = packed;
  for (const warning of warnings)
    options.warn({ ...warning, message: `${id}: ${warning.message}` });
  if (!hasManifest) throw publishError("manifest-left-out", id);
  const archive = writeArchive(entries);
  if (archive.length > MAX_ARCHIVE_MIB * 2 ** 20) {
    const excess = `its archive is ${kibibytes(archive)}, and the limit is ${MAX_ARCHIVE_MIB} MiB`;
    throw publishError("package-too-large", id, excess);
  }
  const problems = await options.findSyntaxErrors(checkedScripts(local, packed));
  if (problems.length > 0) throw publishError("script-does-not-parse", problems);
  const paths = packed.files.map(({ file }) => displayPath(file, local.folder));
  const changed = options.allowsDirty ? [] : uncommitted(local.folder, paths);
  if (changed.length > 0) throw publishError("uncommitted-changes", id, changed);
  return archive;
}

/** Packs everything before anything is sent, so that a mistake in one member publishes none. */
async function planUploads(options: PublishOptions): Promise<Upload[]> {
  const { members, current, warnings } = openLocalProject(options.path);
  for (const message of warnings) options.warn({ message });
  const single = options.workspace ? undefined : current;
  if (single?.manifest.private) throw publishError("private-package", idOf(single.manifest));

  const chosen = single ? [single] : members;
  for (const local of chosen) {
    if (local.manifest.private) options.note(`Skipped ${idOf(local.manifest)}, which is private`);
    else refuseDoubtfulPrivacy(local);
  }
  // A private registry wants it for reading too. With several, nobody knows whose it is.
  const isOneRegistry = new Set(chosen.map(({ manifest }) => manifest.registry)).size === 1;
  const token = isOneRegistry ? options.token : undefined;
  const registries = new Map<string, Registry>();
  const uploads: Upload[] = [];
  try {
    for (const local of inDependencyOrder(chosen.filter(({ manifest }) => !manifest.private))) {
      const { name, version, registry: index } = local.manifest;
      const id = idOf(local.manifest);
      const registry = registries.get(index) ?? (await openRegistry(index, { token }));
      registries.set(index, registry);
      const published = (await registry.versionsOf(name)) ?? [];
      if (published.some(({ manifest }) => compareVersions(manifest.version, version) === 0)) {
        if (single) throw publishError("version-taken", id);
        options.note(`Skipped ${id}, which is already published`);
      } else {
        uploads.push({ id, api: registry.api, archive: await archiveOf(local, members, options) });
      }
    }
  } finally {
    await Promise.all([...registries.values()].map((registry) => registry.close()));
  }
  return uploads;
}

function tokensByApi(uploads: Upload[], given: string | undefined): Map<string, string> {
  const apis = [...new Set(uploads.map(({ api }) => api))];
  if (given !== undefined && apis.length > 1)
    throw publishError("token-for-many", apis.map(redact));
  return new Map(
    apis.map((api) => {
      const token = given ?? tokenFor(api);
      if (token === undefined) throw publishError("login-needed", redact(api));
      return [api, token];
    }),
  );
}

/** Publishes a package or a workspace's members, and stops at the first that is refused. */
export async function publish(options: PublishOptions): Promise<void> {
  const uploads = await planUploads(options);
  if (uploads.length === 0) return options.note("There is nothing to publish");
  const tokens = options.dryRun ? undefined : tokensByApi(uploads, options.token);

  for (const { id, api, archive } of uploads) {
    const summary = `${id} (${kibibytes(archive)}) to ${redact(api)}`;
    if (!tokens) {
      options.note(`Would publish ${summary}`);
      continue;
    }
    const response = await request(new URL("/v1/publish", api), {
      method: "POST",
      headers: { ...WALLY_HEADERS, Accept: "application/json" },
      body: archive,
      token: tokens.get(api),
      timeoutMs: PUBLISH_TIMEOUT_MS,
    });
    if (!response.ok) {
      throw publishError(
        "registry-refused",
        `publish \`${id}\``,
        response.status,
        response.explain(),
      );
    }
    options.note(`Published ${summary}`);
  }
}
