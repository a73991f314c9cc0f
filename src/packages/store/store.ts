// Writers need no lock. Those of one file all write the same bytes, and it counts only once a
// record lists it. A record arrives after its files, and starts with a hash of itself.
import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  ftruncateSync,
  openSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { rename } from "../../support/atomic-write";
import { messageOf, StudlessError } from "../../support/errors";
import { namesIn } from "../../support/find-file";
import { studlessHome } from "../../support/paths";
import { AS_UTF8 } from "../../support/text";
import { storeError } from "./errors";
import { sha256 } from "../../support/digest";
import { sweep } from "./sweep";

const FORMAT = "v1";
const HASH_LENGTH = 64;

/** What tells whether a stored file is still as it was written. */
export interface Seal {
  hash: string;
  size: number;
  /** Its ctime, which no editor or copying tool can set back. */
  changed: number;
}

export class Store {
  readonly folder = join(studlessHome(), "store", FORMAT);
  private readonly knownFolders = new Set<string>();
  private readonly stagingPrefix = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  private scratchFolder: string | undefined;

  /** For work in progress, on the store's own disk. */
  get scratch(): string {
    if (this.scratchFolder) return this.scratchFolder;
    const folder = join(this.folder, "tmp");
    this.ensureFolder(folder);
    sweep(folder);
    return (this.scratchFolder = folder);
  }

  /** Where the content with this hash lies. */
  contentFile(hash: string): string {
    return [this.folder, "files", hash.slice(0, 1), hash].join(sep);
  }

  /** Stores bytes by their hash, or as `file`, whose name must settle its content as a hash does. */
  put(bytes: Uint8Array, file?: string): Seal {
    const hash = sha256(bytes);
    const target = file ?? this.contentFile(hash);
    this.ensureFolder(dirname(target));
    try {
      return { hash, size: bytes.length, changed: fill(target, bytes) };
    } catch (error) {
      throw storeError("store-unwritable", this.folder, messageOf(error));
    }
  }

  /** Reads the file only if it has been touched since it was sealed. */
  isIntact(seal: Seal, file = this.contentFile(seal.hash)): boolean {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size !== seal.size) return false;
    return stats.ctimeMs === seal.changed || sha256(readFileSync(file)) === seal.hash;
  }

  /** Nothing if the record is missing or damaged. */
  readRecord<Value>(key: string): Value | undefined {
    const file = this.recordFile(key);
    // A miss is common, and an error is slow to make.
    if (!existsSync(file)) return undefined;
    let text: string;
    try {
      text = readFileSync(file, AS_UTF8);
    } catch {
      return undefined;
    }
    const json = text.slice(HASH_LENGTH + 1);
    return text.startsWith(sha256(key + json)) ? (JSON.parse(json) as Value) : undefined;
  }

  writeRecord(key: string, value: object): void {
    const json = JSON.stringify(value);
    const [file, text] = [this.recordFile(key), `${sha256(key + json)}\n${json}`];
    if (existsSync(file)) return this.replace(file, Buffer.from(text));
    // Half of a record counts as none, so only replacing one needs a rename.
    this.ensureFolder(dirname(file));
    try {
      writeFileSync(file, text, { ...AS_UTF8, flag: "wx" });
    } catch {
      this.replace(file, Buffer.from(text));
    }
  }

  /** Every record's file and value, whatever its key. A damaged one has no value. */
  allRecords(): [file: string, value: unknown][] {
    const folder = join(this.folder, "records");
    return namesIn(folder).map((name) => {
      const file = join(folder, name);
      try {
        return [file, JSON.parse(readFileSync(file, "utf8").slice(HASH_LENGTH + 1))];
      } catch {
        return [file, undefined];
      }
    });
  }

  /** A value that never changes for its key, worked out only the first time. */
  remember<Value>(key: string, compute: () => Value): Value {
    const known = this.readRecord<{ value: Value }>(key);
    if (known) return known.value;
    const value = compute();
    this.offerRecord(key, { value });
    return value;
  }

  /** For a record that an install can do without, as it must where the store is read-only. */
  offerRecord(key: string, value: object): void {
    try {
      this.writeRecord(key, value);
    } catch (error) {
      if (!(error instanceof StudlessError)) throw error;
    }
  }

  private recordFile(key: string): string {
    return [this.folder, "records", sha256(key)].join(sep);
  }

  private replace(file: string, bytes: Uint8Array): void {
    if (holds(file, bytes)) return;
    const staging = this.scratch + sep + this.stagingPrefix;
    this.ensureFolder(dirname(file));
    try {
      writeFileSync(staging, bytes);
      rename(staging, file);
    } catch (error) {
      if (existsSync(staging)) rmSync(staging);
      // Windows refuses to replace a file that another process has just written and is reading.
      if (!holds(file, bytes)) throw storeError("store-unwritable", this.folder, messageOf(error));
    }
  }

  private ensureFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw storeError("store-unwritable", this.folder, messageOf(error));
    }
    this.knownFolders.add(folder);
  }
}

function holds(file: string, bytes: Uint8Array): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return !!stats?.isFile() && stats.size === bytes.length && readFileSync(file).equals(bytes);
}

/** Returns the file's ctime. Never empties it first: another process may be copying from it. */
function fill(file: string, bytes: Uint8Array): number {
  const descriptor = openSync(file, constants.O_WRONLY | constants.O_CREAT);
  try {
    const before = fstatSync(descriptor);
    if (before.size === bytes.length && holds(file, bytes)) return before.ctimeMs;
    writeFileSync(descriptor, bytes);
    if (before.size > bytes.length) ftruncateSync(descriptor, bytes.length);
    return fstatSync(descriptor).ctimeMs;
  } finally {
    closeSync(descriptor);
  }
}
