// What the snapshot matchers of one spec file have seen, and what is to be written for them.
import { host } from "../host";
import { withoutIndentation } from "./indentation";
import {
  type Check,
  type Comparison,
  type InlineCall,
  loadFromPlace,
  type Outcome,
  type ScreenshotOptions,
  type StoredSnapshots,
  type UpdateMode,
} from "../snapshot-store";

export interface Assertion {
  test: string;
  hint: string | undefined;
  inline: Inline | undefined;
}

export interface Inline {
  call: Omit<InlineCall, "ordinal">;
  snapshot: string | undefined;
}

export interface Verdict {
  pass: boolean;
  /** Its number among the snapshots of that name. */
  count: number;
  expected?: string;
  /** Why nothing could be compared or written. */
  refusal?: string;
}

interface Entry extends Check {
  test: string;
  /** The counters that it has raised. */
  counted: string[];
}

let specFile: ModuleScript | undefined;
let loaded: StoredSnapshots | undefined;
let journal: Entry[] = [];
const counters = new Map<string, number>();
const unfinished = new Set<string>();
const frozen = new Set<string>();
/** The first check at each call that may be rewritten. */
const firstAtSite = new Map<number, { entry: Entry; text: string }>();

export function beginSnapshots(spec: ModuleScript): void {
  specFile = spec;
}

/** Keeps the snapshots of a test that did not run to its end from counting as obsolete. */
export function keepSnapshotsOf(test: string): void {
  unfinished.add(test);
}

/** For a test that is meant to fail: what it receives is wrong, and must never be written. */
export function freezeSnapshotsOf(test: string): void {
  frozen.add(test);
  unfinished.add(test);
}

/** A point in time for `resetSnapshotsOf`. */
export function markSnapshots(): Check | undefined {
  return journal[journal.size() - 1];
}

/** Forgets what a test has checked since `mark`, before it is tried again. */
export function resetSnapshotsOf(test: string, mark?: Check): void {
  const marked = mark ? journal.indexOf(mark as Entry) : -1;
  journal = journal.filter((entry, index) => {
    if (index <= marked || entry.test !== test) return true;
    for (const name of entry.counted) counters.set(name, counters.get(name)! - 1);
    if (entry.site !== undefined && firstAtSite.get(entry.site)?.entry === entry) {
      firstAtSite.delete(entry.site);
    }
    return false;
  });
}

export function finishSnapshots(): void {
  // A mismatch is what a frozen test is there for, and no failure to count.
  const checks = journal.filter(({ test, outcome }) => outcome === "matched" || !frozen.has(test));
  host.snapshots?.save(checks, [...unfinished]);
}

function raise(entry: Entry, counter: string): number {
  entry.counted.push(counter);
  counters.set(counter, (counters.get(counter) ?? 0) + 1);
  return counters.get(counter)!;
}

/** Notes an assertion, as failed until it is found to hold. */
function open(
  { test, hint, inline }: Assertion,
  series = "",
): { entry: Entry; count: number; ordinal: number } {
  const name = hint === undefined ? test : `${test}: ${hint}`;
  const entry: Entry = {
    test,
    key: "",
    isInline: inline !== undefined,
    outcome: "unmatched",
    counted: [],
  };
  const count = raise(entry, series + name);
  entry.key = `${name} ${count}`;
  journal.push(entry);
  const ordinal = inline
    ? raise(entry, `\0${test}\0${inline.call.script}:${inline.call.line}`) - 1
    : 0;
  return { entry, count, ordinal };
}

/** Counts an assertion that failed before its snapshot was looked at. Returns its number. */
export function failSnapshot(assertion: Assertion): number {
  return open(assertion).count;
}

function outcomeOf(isSame: boolean, isNew: boolean, update: UpdateMode): Outcome {
  if (isSame) return "matched";
  if (isNew) return update === "none" ? "unmatched" : "added";
  return update === "all" ? "updated" : "unmatched";
}

function isWritten(outcome: Outcome): boolean {
  return outcome === "added" || outcome === "updated";
}

/** In a snapshot file, a text of several lines has an empty line above and below. */
function padded(text: string): string {
  return text.find("\n", 1, true)[0] === undefined ? text : `\n${text}\n`;
}

function unpadded(text: string): string {
  return text.size() > 2 && text.sub(1, 1) === "\n" && text.sub(-1) === "\n"
    ? text.sub(2, -2)
    : text;
}

/** Binds a check to its call in the source. Returns why that call cannot be rewritten. */
function claimSite(entry: Entry, call: InlineCall, text: string): string | undefined {
  const { site, refusal } = host.snapshots!.locate(call);
  if (site === undefined) return isWritten(entry.outcome) ? refusal : undefined;
  entry.site = site;
  const first = firstAtSite.get(site) ?? { entry, text };
  firstAtSite.set(site, first);
  if (first.text === text) return undefined;
  return (
    "This call has received different values, and an inline snapshot can hold only one.\n\n" +
    "hint: Use toMatchSnapshot, which keeps a snapshot for each"
  );
}

function storedSnapshots(): StoredSnapshots {
  return (loaded ??= (specFile && host.snapshots?.load(specFile)) ?? loadFromPlace(specFile));
}

/** Has the runner draw `subject` and compare it. Screenshots are numbered apart from snapshots. */
export function matchScreenshot(
  assertion: Assertion,
  subject: Instance,
  options: ScreenshotOptions,
): Comparison & { pass: boolean; key: string } {
  const { entry } = open(assertion, "\0screenshot\0");
  const comparison = host.snapshots!.compare(specFile!, subject, entry.key, options);
  const { state, ticket } = comparison;
  const update = frozen.has(assertion.test) ? "none" : storedSnapshots().update;
  entry.ticket = ticket;
  if (state !== "refused") entry.outcome = outcomeOf(state === "same", state === "missing", update);
  return { ...comparison, pass: entry.outcome !== "unmatched", key: entry.key };
}

/** Compares a serialized value with its snapshot, and plans the write if one is due. */
export function matchSnapshot(assertion: Assertion, received: string): Verdict {
  const stored = storedSnapshots();
  const { test, inline } = assertion;
  const { entry, count, ordinal } = open(assertion);
  const update = frozen.has(test) ? "none" : stored.update;
  if (!inline && stored.damage !== undefined) return { pass: false, count, refusal: stored.damage };

  const text = inline ? received : padded(received);
  let expected = inline ? inline.snapshot : stored.entries[entry.key];
  if (inline && expected !== undefined && expected !== text)
    expected = withoutIndentation(expected);
  entry.outcome = outcomeOf(expected === text, expected === undefined, update);
  if (inline && (update === "all" || isWritten(entry.outcome))) {
    const refusal = claimSite(entry, { ...inline.call, ordinal }, text);
    if (refusal !== undefined) {
      entry.outcome = "unmatched";
      return { pass: false, count, refusal };
    }
  }
  if (isWritten(entry.outcome)) entry.text = text;
  if (!inline && expected !== undefined) expected = unpadded(expected);
  return { pass: entry.outcome !== "unmatched", count, expected };
}
