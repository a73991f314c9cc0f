import { resolve } from "node:path";
import type { FindingKind } from "../../types/explore";
import { displayPath } from "../support/paths";
import type { Style } from "../support/style";
import { inert, oneLine } from "../support/terminal-text";
import { formatFailure } from "../world/code-frame";
import { withSide } from "../world/events";
import { frameLabel } from "../world/failure";
import type { ExploreResult } from "./explore";
import type { Finding } from "./findings";
import type { Sighting } from "./games";
import { frameOf } from "./identity";
import { isHonest } from "./search";

const TITLES: Record<FindingKind, string> = {
  error: "An uncaught error",
  check: "A failed check",
  save: "A value that cannot be saved",
  wait: "A wait that never ends",
  leak: "A leak",
  hang: "An endless loop",
};

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
const shown = (file: string | undefined): string | undefined => file && displayPath(resolve(file));

function sightingJson({ id, kind, side, failure }: Sighting): object {
  const frame = frameOf(kind, failure);
  return {
    id,
    kind,
    message: failure.message,
    side,
    file: frame ? displayPath(frame.file) : null,
    // Where a loop is stopped depends on the machine's speed.
    line: frame && kind !== "hang" ? frame.line : null,
  };
}

export function exploreJson({
  seed,
  runs,
  findings,
  accepted,
  notEmulated,
}: ExploreResult): object {
  return {
    success: findings.length === 0,
    seed,
    runs,
    findings: findings.map((finding) => ({
      ...sightingJson(finding),
      honest: isHonest(finding),
      steps: finding.story.map(({ text }) => text),
      others: finding.others.map(sightingJson),
      replay: shown(finding.replay),
      spec: shown(finding.spec),
      trace: shown(finding.trace),
    })),
    accepted: accepted.map(sightingJson),
    notEmulated,
  };
}

function findingText(finding: Finding, style: Style): string {
  const { id, kind, side, failure, story, others } = finding;
  const who = isHonest(finding)
    ? "An honest player can meet it"
    : "It takes a client that has been tampered with";
  const message = withSide(kind === "check" ? undefined : side, failure.message);
  const steps = story.map(({ text }, index) => `  ${index + 1}. ${oneLine(text)}`);
  const lines = [
    `${style.bold(TITLES[kind])} ${style.dim(id)}`,
    formatFailure({ ...failure, message }, style),
    ...(steps.length === 0 ? [`${who}: it shows as the server starts.`] : [`${who}:`, ...steps]),
    "",
  ];
  for (const other of others) {
    const frame = frameOf(other.kind, other.failure);
    const place = frame ? ` at ${frameLabel(frame)}` : "";
    lines.push(
      `The same argument also causes ${other.id}${place}: ${oneLine(other.failure.message)}`,
    );
  }
  lines.push(style.dim(`Replay: studless explore --replay ${shown(finding.replay)}`));
  if (finding.spec) lines.push(style.dim(`Spec: ${shown(finding.spec)}`));
  if (finding.trace) lines.push(style.dim(`Trace: ${shown(finding.trace)}`));
  return `${lines.join("\n")}\n`;
}

export function exploreReport(result: ExploreResult, style: Style): string {
  const { runs, findings, accepted, notEmulated, skipped } = result;
  const sections = findings.map((finding) => findingText(finding, style));
  if (notEmulated.length > 0) {
    const rows = notEmulated.map((member) => `  ${member}\n`).join("");
    sections.push(`${style.yellow("Reached, but not emulated:")}\n${rows}`);
  }
  if (skipped > 0) {
    sections.push(
      style.yellow(`${counted(skipped, "step")} could not be taken in the game as it is\n`),
    );
  }
  if (findings.length > 0) {
    const hint = "To let a known finding pass, add its id to `accept-findings` in studless.toml";
    sections.push(`${style.dim(hint)}\n`);
  }
  const verdict =
    findings.length === 0
      ? style.green("no findings")
      : style.red(counted(findings.length, "finding"));
  const known = accepted.length > 0 ? `, beside ${accepted.length} accepted` : "";
  sections.push(`Played ${counted(runs, "game")}: ${verdict}${known}\n`);
  return inert(`\n${sections.join("\n")}`);
}
