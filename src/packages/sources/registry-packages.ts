import { readFileSync, writeFileSync } from "node:fs";

import { listPaths } from "../format-errors";
import { manifestToJson } from "../manifest/json";
import { type Candidate, idOf } from "../model";
import { fitsWindows } from "../names";
import { sha256 } from "../../support/digest";
import type { Seal, Store } from "../store/store";
import { downloadArchive, prepareDownloads } from "./download";
import { sourceError } from "./errors";
import type { PackageFiles } from "./files";
import { memo } from "../memo";
import type { RegistryOptions } from "./options";
import { candidateFromJson, openRegistry, type Registry } from "./registry";

/** All that an install needs to know of one version, so that it asks neither index nor API. */
export interface PackageRecord {
  /** The registry that has it, which may be a fallback of the project's. */
  index: string;
  line: object;
  checksum: string;
  folders: string[];
  /** The files lie end to end in one stored blob, which costs far less than storing each. */
  contents: Seal;
  files: [path: string, size: number][];
}

/** The packages of a registry and its fallbacks. */
export class RegistryPackages {
  private readonly registries = new Map<string, Promise<Registry>>();
  private readonly versions = new Map<string, Promise<Candidate[] | undefined>>();
  private readonly records = new Map<string, PackageRecord | undefined>();
  private readonly recalled = new Map<PackageRecord, Candidate>();
  /** What the index has said in this run, by id. */
  private readonly listed = new Map<string, Candidate>();

  constructor(
    private readonly url: string,
    private readonly store: Store,
    private readonly options: RegistryOptions,
  ) {}

  versionsOf(name: string): Promise<Candidate[] | undefined> {
    return memo(this.versions, name, async () => {
      // A set is walked in the order of adding, so this is breadth-first and ends on a cycle.
      const indexes = new Set([this.url]);
      for (const index of indexes) {
        const registry = await this.open(index);
        const versions = await registry.versionsOf(name);
        for (const each of versions ?? []) this.listed.set(idOf(each.manifest), { ...each });
        if (versions) return versions;
        for (const fallback of registry.fallbacks) indexes.add(fallback);
      }
      return undefined;
    });
  }

  stored(name: string, version: string, checksum?: string): Candidate | undefined {
    const record = this.recordOf(idOf({ name, version }));
    if (!record || (checksum && checksum !== record.checksum)) return undefined;
    return memo(this.recalled, record, () => ({
      ...candidateFromJson(record.line, name, record.index),
      checksum: record.checksum,
    }));
  }

  /** Nothing if the package must be downloaded. Fills in its checksum. */
  fromStore(wanted: Candidate, index: string): PackageFiles | undefined {
    const id = idOf(wanted.manifest);
    const record = this.recordOf(id);
    if (record?.index !== index || this.mismatch(wanted, record.checksum)) return undefined;
    if (!this.store.isIntact(record.contents)) return undefined;
    // It may have been yanked or deprecated since.
    const listed = this.listed.get(id);
    if (listed) this.store.offerRecord(this.keyOf(id), { ...record, line: lineOf(listed) });
    wanted.checksum = record.checksum;
    return this.filesOf(id, record);
  }

  /** Fills in its checksum. */
  async download(wanted: Candidate, index: string): Promise<PackageFiles> {
    const id = idOf(wanted.manifest);
    if (this.options.offline) throw sourceError("offline", `An intact copy of \`${id}\``);
    const { api } = await this.open(index);
    await this.versionsOf(wanted.manifest.name);
    const bytes = await downloadArchive(api, wanted.manifest, this.optionsFor(index).token);
    const checksum = sha256(bytes);
    const mismatch = this.mismatch(wanted, checksum);
    if (mismatch) throw mismatch;

    const archive = (await import("../archive/read")).readArchive(bytes, id, "any");
    const blob = Buffer.concat(archive.files.map((file) => file.bytes));
    const contents = this.store.put(blob);
    const files = archive.files.map(({ path, bytes }): [string, number] => [path, bytes.length]);
    const line = lineOf(this.listed.get(id) ?? wanted);
    const record = { index, line, checksum, folders: archive.folders, contents, files };
    this.store.writeRecord(this.keyOf(id), record);
    this.records.set(id, record);
    wanted.checksum = checksum;
    return this.filesOf(id, record, blob);
  }

  close(): void {
    for (const opening of this.registries.values()) {
      // Whoever asked for a registry that failed to open has its error already.
      opening.then((registry) => registry.close()).catch(() => undefined);
    }
  }

  private open(index: string): Promise<Registry> {
    return memo(this.registries, index, () => {
      // By then git is waiting for the network.
      setTimeout(prepareDownloads, 30).unref();
      return openRegistry(index, this.optionsFor(index));
    });
  }

  private optionsFor(index: string): RegistryOptions {
    return index === this.url ? this.options : { ...this.options, token: undefined };
  }

  private mismatch(wanted: Candidate, actual: string): Error | undefined {
    const id = idOf(wanted.manifest);
    const claims = [
      ["the registry's index", this.listed.get(id)?.checksum],
      ["wally.lock", wanted.checksum],
    ] as const;
    for (const [witness, expected] of claims) {
      if (expected && expected !== actual)
        return sourceError("checksum-mismatch", id, witness, expected, actual);
    }
    return undefined;
  }

  private keyOf(id: string): string {
    return `package ${id} ${this.url}`;
  }

  private recordOf(id: string): PackageRecord | undefined {
    return memo(this.records, id, () => this.store.readRecord<PackageRecord>(this.keyOf(id)));
  }

  private filesOf(
    id: string,
    { checksum, folders, contents, files }: PackageRecord,
    blob?: Buffer,
  ): PackageFiles {
    let end = 0;
    const slices = files.map(([path, size]) => {
      const start = (end += size) - size;
      const read = (): Buffer =>
        (blob ??= readFileSync(this.store.contentFile(contents.hash))).subarray(
          start,
          start + size,
        );
      return { path, read, copyTo: (destination: string) => writeFileSync(destination, read()) };
    });
    // Wally installs such a package on other systems, and most of these names are litter.
    const fits = (path: string): boolean => process.platform !== "win32" || fitsWindows(path);
    const unfit = slices.map(({ path }) => path).filter((path) => !fits(path));
    if (unfit.length > 0)
      this.options.warn?.({
        message: `Left out of \`${id}\`, as Windows cannot hold their names\n${listPaths(unfit)}`,
      });
    return {
      fingerprint: checksum,
      folders: folders.filter(fits),
      files: slices.filter(({ path }) => fits(path)),
      remember: (topic, compute) => this.store.remember(`${topic} ${checksum}`, compute),
    };
  }
}

function lineOf({ manifest, yanked, deprecated }: Candidate): object {
  return { ...manifestToJson(manifest), yanked, deprecated };
}
