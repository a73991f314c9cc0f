// Imports a Wally index. A run does only what earlier ones left undone.
import { idOf, isPackageName, readArchive, sha256 } from "../../../src/packages/index";
import { messageOf } from "../../../src/support/errors";
import { readmeOf } from "../packages/inspect";
import { isRemoved } from "../packages/remove";
import { versionKey } from "../names";
import { listVersions } from "../packages/versions";
import type { Registry } from "../registry";
import type { ArchiveSource } from "./archives";
import { entriesOf, type Entry, type Skip } from "./entries";
import type { SourceIndex } from "./source";
import { type PackageImport, storeBatch, type StoredArchive } from "./store";

/** Publishes wait while a batch is written, and a run that is cut off repeats one. */
const PACKAGES_PER_BATCH = 50;
const PACKAGES_AT_ONCE = 8;

export interface ImportJob extends Pick<Registry, "database" | "archives"> {
  source: SourceIndex;
  /** Nothing for the index alone. */
  archiveSource: ArchiveSource | undefined;
  skip(skip: Skip): void;
  progress(packagesDone: number): void;
}

export interface ImportCounts {
  packages: number;
  versions: number;
  archives: number;
  /** Versions that were here already. */
  present: number;
}

/** Resolves to why not, if the archive cannot be had or no client would unpack it. */
async function storeArchive(
  { archives }: ImportJob,
  archiveSource: ArchiveSource,
  entry: Entry,
): Promise<StoredArchive | string> {
  const bytes = await archiveSource(entry.manifest);
  if (typeof bytes === "string") return bytes;
  const checksum = sha256(bytes);
  if (entry.checksum && entry.checksum !== checksum)
    return "Its archive does not have the checksum in the index";
  let readme: string | null;
  try {
    readme = readmeOf(readArchive(bytes, idOf(entry.manifest)));
  } catch (error) {
    return messageOf(error);
  }
  await archives.put(checksum, bytes);
  return { checksum, size: bytes.length, readme };
}

async function prepare(job: ImportJob, name: string, counts: ImportCounts): Promise<PackageImport> {
  const { database, source, archiveSource, skip } = job;
  const arrivals: PackageImport["arrivals"] = [];
  if (!isPackageName(name)) {
    skip({ subject: name, reason: "This is not a package's name" });
    return { name, order: [], arrivals };
  }
  const entries = entriesOf(name, await source.read(name), skip);
  const here = new Map((await listVersions(database, name)).map((v) => [versionKey(v.version), v]));
  for (const entry of entries) {
    const subject = idOf(entry.manifest);
    const known = here.get(entry.key);
    if (!known && (await isRemoved(database, name, entry.key))) {
      skip({ subject, reason: "It was removed from this registry", isHarmless: true });
    } else if (known && known.manifest !== entry.line) {
      skip({ subject, reason: "This registry has that version, with another manifest" });
    } else if (known && (known.checksum !== null || !archiveSource)) {
      counts.present++;
    } else {
      const archive = archiveSource && (await storeArchive(job, archiveSource, entry));
      if (typeof archive === "string") skip({ subject, reason: archive });
      else arrivals.push({ entry, archive });
    }
  }
  return { name, order: entries.map(({ key }) => key), arrivals };
}

async function prepareBatch(
  job: ImportJob,
  names: string[],
  counts: ImportCounts,
): Promise<PackageImport[]> {
  const batch: PackageImport[] = [];
  const waiting = [...names];
  const failures: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let name; failures.length === 0 && (name = waiting.shift());)
      batch.push(await prepare(job, name, counts));
  };
  // All end before a failure is passed on, because the caller then closes what they use.
  await Promise.all(
    Array.from({ length: PACKAGES_AT_ONCE }, () => work().catch((error) => failures.push(error))),
  );
  if (failures.length > 0) throw failures[0];
  return batch.filter(({ arrivals }) => arrivals.length > 0);
}

export async function importIndex(job: ImportJob): Promise<ImportCounts> {
  const { names } = job.source;
  const counts = { packages: 0, versions: 0, archives: 0, present: 0 };
  for (let start = 0; start < names.length; start += PACKAGES_PER_BATCH) {
    const some = names.slice(start, start + PACKAGES_PER_BATCH);
    const batch = await prepareBatch(job, some, counts);
    if (batch.length > 0) await storeBatch(job.database, batch);
    const arrivals = batch.flatMap((imported) => imported.arrivals);
    counts.packages += batch.length;
    counts.versions += arrivals.length;
    counts.archives += arrivals.filter(({ archive }) => archive).length;
    job.progress(start + some.length);
  }
  return counts;
}
