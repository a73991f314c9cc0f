import { isCi } from "../../support/ci";
import type { StoredSnapshots } from "../../../types/keys";
import type { InstanceNode } from "../../project/tree";
import { StudlessError } from "../../support/errors";
import type { ScriptIndex } from "../../world/failure";
import type { World } from "../../world/world";
import type { FileResult } from "../results";
import { type Bytes, toBuffer, toText, unescapeBytes } from "./bytes";
import { explain, snapshotError } from "./errors";
import { InlineSites, writeInline } from "./inline";
import type { InlineCall } from "./inline-calls";
import { Locations } from "./locations";
import { Screenshots } from "./screenshots";
import { SnapshotFile } from "./snapshot-file";
import type { SourceFile } from "./source-file";
import type { Check, SnapshotsEvent, SnapshotSummary, SpecSnapshots } from "./summary";

/** Which snapshots may be written: none, those that do not exist yet, or any that differ. */
export type UpdateMode = "none" | "new" | "all";

export function updateModeOf({
  updateSnapshot,
  ci,
}: {
  updateSnapshot?: boolean;
  ci?: boolean;
}): UpdateMode {
  if (updateSnapshot) return "all";
  return (ci ?? isCi()) ? "none" : "new";
}

/** The runs of one spec: several, if several Jest projects claim it. */
interface SpecRuns {
  result: FileResult;
  checks: Check[];
  unfinished: Bytes[];
  hasCrashed: boolean;
}

/** The tests that may have taken a snapshot, whose key is `test 1` or `test: hint 1`. */
function possibleOwners(key: Bytes): Bytes[] {
  const beforeHints = Array.from(key.matchAll(/: /g), ({ index }) => key.slice(0, index));
  return [key.replace(/ \d+$/, ""), ...beforeHints];
}

/** Runs `write`. If it is refused, the specs fail and the checks that it was for count as failed. */
function attempt(runs: SpecRuns[], checks: Check[], write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error instanceof StudlessError)) throw error;
    for (const { result } of runs) result.failures.push({ message: explain(error), frames: [] });
    for (const check of checks)
      if (check.text !== undefined || (check.ticket !== undefined && check.outcome !== "matched"))
        check.outcome = "unmatched";
  }
}

function refusalOf(error: unknown): string {
  if (error instanceof StudlessError) return explain(error);
  throw error;
}

/** The snapshots of one run. Nothing is written until `finish`, since VMs read sources till then. */
export class Snapshots {
  private readonly locations = new Locations();
  private readonly files = new Map<string, SnapshotFile>();
  private readonly runs = new Map<InstanceNode, SpecRuns>();
  private readonly inline: InlineSites;
  private readonly screenshots: Screenshots;

  constructor(
    private readonly world: World,
    scripts: ScriptIndex,
    private readonly update: UpdateMode,
    projectFolder: string,
  ) {
    this.screenshots = new Screenshots(projectFolder, update !== "none");
    this.inline = new InlineSites(scripts);
    world.provide("snapshots", (id) => this.load(world.place.node(Number(id))));
    world.provide("screenshot", (request) =>
      this.screenshots.compare(world.place.node(parseInt(request)), request.replace(/^\d+\//, "")),
    );
    world.provide("inline-site", (request) => this.locate(request));
  }

  /** `event` is missing if the spec never came to its end. */
  record(spec: InstanceNode, result: FileResult, event: SnapshotsEvent | undefined): void {
    const earlier = this.runs.get(spec);
    this.runs.set(spec, {
      result,
      checks: [...(earlier?.checks ?? []), ...(event?.checks ?? [])],
      unfinished: [...(earlier?.unfinished ?? []), ...(event?.unfinished ?? []).map(unescapeBytes)],
      hasCrashed: earlier?.hasCrashed === true || !event || result.failures.length > 0,
    });
  }

  /** Writes what is due. What goes wrong becomes a failure of the spec that it concerns. */
  finish(): SnapshotSummary {
    this.saveInline();
    const specs = [...this.runs].map(([spec, runs]): SpecSnapshots => {
      let obsolete: Bytes[] = [];
      const checks = runs.checks.filter(
        ({ isInline, ticket }) => !isInline && ticket === undefined,
      );
      attempt([runs], checks, () => (obsolete = this.saveFile(spec, runs, checks)));
      const pictures = runs.checks.filter(({ ticket }) => ticket !== undefined);
      const unfinished = runs.hasCrashed ? "all" : runs.unfinished;
      if (pictures.length > 0 || this.locations.hasScreenshots(spec)) {
        attempt([runs], pictures, () =>
          obsolete.push(
            ...this.screenshots.save(spec, pictures, unfinished, this.update === "all"),
          ),
        );
      }
      const counts = { matched: 0, unmatched: 0, added: 0, updated: 0 };
      for (const { outcome } of runs.checks) counts[outcome]++;
      return { ...counts, file: runs.result.file, obsolete: obsolete.map(toText) };
    });
    const obsoleteFiles = this.locations.orphans(this.world.place.nodes);
    for (const path of this.update === "all" ? obsoleteFiles : []) {
      attempt([...this.runs.values()].slice(0, 1), [], () =>
        new SnapshotFile(path).save(new Map()),
      );
    }
    specs.sort((a, b) => (a.file < b.file ? -1 : 1));
    return { didUpdate: this.update === "all", specs, obsoleteFiles };
  }

  private open(path: string): SnapshotFile {
    const file = this.files.get(path) ?? new SnapshotFile(path);
    this.files.set(path, file);
    return file;
  }

  private load(spec: InstanceNode): StoredSnapshots | undefined {
    const { update } = this;
    const location = this.locations.of(spec);
    if (!location) return undefined;
    try {
      const { entries, damage } = this.open(location.path);
      if (damage && update !== "all") throw damage;
      return { update, entries: [...entries].map((entry) => entry.map(toBuffer)) };
    } catch (error) {
      return { update, entries: [], damage: refusalOf(error) };
    }
  }

  private locate(request: string): object {
    const [line, ordinal, matcherName = "", hasSnapshot, ...script] = request.split("/");
    const position = { script: script.join("/"), line: Number(line), ordinal: Number(ordinal) };
    try {
      return {
        site: this.inline.locate({ ...position, matcherName, hasSnapshot: hasSnapshot === "true" }),
      };
    } catch (error) {
      return { refusal: refusalOf(error) };
    }
  }

  /** Returns the obsolete keys. */
  private saveFile(
    spec: InstanceNode,
    { unfinished, hasCrashed }: SpecRuns,
    checks: Check[],
  ): Bytes[] {
    const location = this.locations.of(spec);
    if (!location || (!location.exists && checks.length === 0)) return [];
    const file = this.open(location.path);
    const removes = this.update === "all";
    if (file.damage) {
      // Without `-u`, each check has failed with this already.
      if (!removes && checks.length > 0) return [];
      if (!removes || hasCrashed || unfinished.length > 0) throw file.damage;
    }
    const used = new Set(checks.map(({ key }) => unescapeBytes(key)));
    // One that a `beforeAll` hook took has no test's name, and its hook may have been skipped.
    const keepers = new Set(unfinished.length > 0 ? [...unfinished, ""] : []);
    const isKept = (key: Bytes): boolean =>
      hasCrashed || used.has(key) || possibleOwners(key).some((test) => keepers.has(test));
    const obsolete = [...file.entries.keys()].filter((key) => !isKept(key));

    const entries = new Map(file.entries);
    for (const key of removes ? obsolete : []) entries.delete(key);
    let isChanged = file.damage !== undefined || entries.size < file.entries.size;
    for (const { key, text } of checks) {
      if (text === undefined) continue;
      entries.set(unescapeBytes(key), unescapeBytes(text));
      isChanged = true;
    }
    if (isChanged) file.save(entries);
    return obsolete;
  }

  private saveInline(): void {
    const writes = new Map<SourceFile, { snapshots: Map<InlineCall, Bytes>; checks: Check[] }>();
    const allRuns = [...this.runs.values()];
    const allChecks = allRuns.flatMap(({ checks }) => checks.filter(({ isInline }) => isInline));
    const owners = (checks: Check[]): SpecRuns[] =>
      allRuns.filter((runs) => runs.checks.some((check) => checks.includes(check)));

    this.inline.sites.forEach(({ call, file }, site) => {
      const checks = allChecks.filter((check) => check.site === site);
      const text = checks.find((check) => check.text !== undefined)?.text;
      if (text === undefined) return;
      // A VM fails the test that meets a second value. Across specs, only the tool can see one.
      const isReported = checks.some(({ outcome }) => outcome === "unmatched");
      attempt(isReported ? [] : owners(checks), checks, () => {
        if (checks.some((check) => check.text !== text))
          throw snapshotError("inline-conflict", file.path, call.line);
        const write = writes.get(file) ?? { snapshots: new Map<InlineCall, Bytes>(), checks: [] };
        write.snapshots.set(call, unescapeBytes(text));
        writes.set(file, { ...write, checks: [...write.checks, ...checks] });
      });
    });
    for (const [file, { snapshots, checks }] of writes)
      attempt(owners(checks), checks, () => writeInline(file, snapshots));
  }
}
