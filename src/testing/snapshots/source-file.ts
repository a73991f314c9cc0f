import { readFileSync, rmSync } from "node:fs";
import { writeAtomically } from "../../support/atomic-write";
import { messageOf, systemCode } from "../../support/errors";
import { type Bytes, decodeSource, encodeSource } from "./bytes";
import { snapshotError } from "./errors";

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "")) return undefined;
    throw snapshotError("snapshots-unreadable", path, systemCode(error) ?? messageOf(error));
  }
}

/** A Luau file as it was when read. It is replaced only if nobody else has touched it since. */
export class SourceFile {
  /** Nothing if there is no such file. */
  readonly source: Bytes | undefined;
  private readonly lineEnding: string;
  private readonly content: Buffer | undefined;

  constructor(readonly path: string) {
    this.content = readIfThere(path);
    this.source = this.content && decodeSource(this.content, path);
    this.lineEnding = /\r?\n/.exec(this.source ?? "")?.[0] ?? "\n";
  }

  /** New text with the file's own line endings. */
  localise(text: Bytes): Bytes {
    return text.replaceAll("\n", this.lineEnding);
  }

  /** Writes the file in its own encoding, or removes it if given nothing. */
  replace(source: Bytes | undefined): void {
    const now = readIfThere(this.path);
    const isUntouched = now && this.content ? now.equals(this.content) : now === this.content;
    if (!isUntouched) throw snapshotError("changed-meanwhile", this.path);
    try {
      if (source === undefined) rmSync(this.path);
      else writeAtomically(this.path, encodeSource(source, this.content));
    } catch (error) {
      throw snapshotError("snapshots-unwritable", this.path, systemCode(error) ?? messageOf(error));
    }
  }
}
