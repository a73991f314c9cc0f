import { statSync } from "node:fs";
import type { StudlessError } from "../../support/errors";
import type { ScriptIndex } from "../../world/failure";
import { linesBeforeHoisting } from "../../world/compiled-scripts";
import { sourceFileOf, sourceLinesOf, typeScriptOf } from "../../world/typescript-sources";
import type { Bytes } from "./bytes";
import { snapshotError } from "./errors";
import { findInlineCalls, indentationStep, type InlineCall, inlineLiteral } from "./inline-calls";
import { findTypeScriptCalls, templateLiteral } from "./inline-typescript";
import { SourceFile } from "./source-file";
import { LuauSyntaxError } from "../../support/tokens";

/** What a VM knows of a call. `ordinal` counts the test's earlier calls on that line. */
export interface CallReport {
  script: string;
  line: number;
  ordinal: number;
  matcherName: string;
  hasSnapshot: boolean;
}

export interface Site {
  call: InlineCall;
  file: SourceFile;
}

interface FileCalls {
  file: SourceFile;
  /** As the VM saw them. */
  calls: InlineCall[];
  /** The same calls in `file`, which may be the TypeScript that they were compiled from. */
  written: InlineCall[];
}

/** The calls that inline snapshots are to be written into. A VM knows each by its number. */
export class InlineSites {
  readonly sites: Site[] = [];
  private readonly files = new Map<string, FileCalls>();
  private readonly openedAt = Date.now();

  constructor(private readonly scripts: ScriptIndex) {}

  /** Throws if the call cannot be rewritten for certain. */
  locate({ script, line, ordinal, matcherName, hasSnapshot }: CallReport): number {
    const node = this.scripts.scriptsByChunkName.get(script);
    const compiled = node?.source?.file ?? "";
    if (!node || this.scripts.isForeign(node) || !/\.luau?$/.test(compiled)) {
      throw snapshotError("inline-without-file", script, line);
    }
    const path = sourceFileOf(compiled);
    const { file, calls, written } = this.files.get(path) ?? this.read(path, compiled);
    const luauLine = linesBeforeHoisting(compiled)(line);
    const onLine = calls.filter((call) => call.line === luauLine);
    if (onLine.some((call) => call.followsBranch))
      throw snapshotError("inline-ambiguous", path, line);
    const index = calls.indexOf(onLine[ordinal % onLine.length] as InlineCall);
    const call = written.length === calls.length ? written[index] : undefined;
    if (call?.matcherName !== matcherName || call.hasSnapshot !== hasSnapshot) {
      throw snapshotError("inline-not-found", path, line, matcherName);
    }
    const known = this.sites.findIndex((site) => site.call === call);
    return known >= 0 ? known : this.sites.push({ call, file }) - 1;
  }

  private read(path: string, compiled: string): FileCalls {
    const file = new SourceFile(path);
    const changed = (): StudlessError => snapshotError("changed-meanwhile", path);
    // With `--no-build`, the TypeScript may have moved on from the Luau that ran.
    if (typeScriptOf(compiled) && !sourceLinesOf(compiled))
      throw snapshotError("inline-compiled", path);
    // A VM reads scripts for itself, so only the time shows that it saw other lines than these.
    const writtenAt = Math.floor(statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (file.source === undefined || (writtenAt > this.openedAt && writtenAt <= Date.now()))
      throw changed();
    try {
      const origin = typeScriptOf(compiled);
      const calls = findInlineCalls(origin ? (new SourceFile(compiled).source ?? "") : file.source);
      const read = {
        file,
        calls,
        written: origin ? findTypeScriptCalls(origin, file.source) : calls,
      };
      this.files.set(path, read);
      return read;
    } catch (error) {
      throw error instanceof LuauSyntaxError ? changed() : error;
    }
  }
}

/** Puts snapshots into their calls, and leaves every other byte as it is. */
export function writeInline(file: SourceFile, snapshots: Map<InlineCall, Bytes>): void {
  let source = file.source ?? "";
  const step = indentationStep(source);
  const toLiteral = /\.tsx?$/.test(file.path) ? templateLiteral : inlineLiteral;
  for (const [call, snapshot] of [...snapshots].sort(([a], [b]) => b.start - a.start)) {
    const literal = file.localise(toLiteral(snapshot, call.indentation, step));
    source = source.slice(0, call.start) + call.separator + literal + source.slice(call.end);
  }
  file.replace(source);
}
