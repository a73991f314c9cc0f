import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { OutputEvent } from "../../types/events";
import type { Workspace } from "../project/workspace";
import { displayPath } from "../support/paths";
import { type RunJob, WorkerPool } from "../testing/pool";
import { Recording } from "../trace/recording";
import type { Vm } from "../vm/vm";
import { type Finding, gather } from "./findings";
import { Games, stepsOf } from "./games";
import { readReplay, type Replay, saveReplay } from "./replay-file";
import { search, type Spread, type Witness } from "./search";
import { shrink } from "./shrink";
import { writeSpec } from "./spec-file";

export const DEFAULT_RUNS = 160;
/** Each such game takes several times as long. */
export const DEFAULT_RUNS_WITH_PHYSICS = 48;

export interface ExploreOptions {
  workspace: Workspace;
  vm: Vm;
  seed: number;
  runs: number | undefined;
  timeout: number;
  maxWorkers: number | undefined;
  check: string | undefined;
  /** A saved finding, to play in place of a search. */
  replay: string | undefined;
  specFolder: string | undefined;
  traceFolder: string | undefined;
  onProgress(text: string): void;
  /** Hears what a replay prints. */
  onOutput(event: OutputEvent): void;
}

export interface ExploreResult {
  seed: number;
  runs: number;
  findings: Finding[];
  /** Those that `studless.toml` accepts. */
  accepted: Witness[];
  notEmulated: string[];
  /** How many steps of a replay could not be taken. */
  skipped: number;
}

async function replayed(
  { seed, plan }: Replay,
  games: Games,
  run: RunJob,
  { onOutput }: ExploreOptions,
) {
  const scenario = { seed, plan };
  const { sightings, story } = await games.play(scenario, run, { onOutput });
  const firsts = new Map(sightings.toReversed().map((each) => [each.id, [{ ...each, scenario }]]));
  const skipped = sightings.length > 0 ? 0 : plan.steps.length - stepsOf(story).length;
  return { runs: 1, found: [...firsts.values()].reverse(), skipped };
}

async function writeFiles(
  finding: Finding,
  games: Games,
  run: RunJob,
  check: string | undefined,
  { workspace, replay, specFolder, traceFolder }: ExploreOptions,
): Promise<void> {
  finding.replay = replay ?? saveReplay(finding, check, workspace.folder);
  if (specFolder !== undefined) {
    const { sightings } = await games.play(finding.scenario, run);
    const besides = sightings.filter(({ id }) => id !== finding.id);
    finding.spec = writeSpec(finding, besides, check, specFolder);
  }
  if (traceFolder === undefined) return;
  const recording = new Recording();
  await games.play(finding.scenario, run, { recording });
  const { writeTrace } = await import("../trace/page");
  const title = `${finding.id}: ${finding.failure.message.split("\n", 1)[0]}`;
  const command = `studless explore --replay ${displayPath(resolve(finding.replay))}`;
  const target = { folder: traceFolder, projectFolder: workspace.folder, scripts: games.scripts };
  finding.trace = writeTrace(recording, { title, command }, target);
}

export async function explore(options: ExploreOptions): Promise<ExploreResult> {
  const { workspace, vm, onProgress } = options;
  const replay =
    options.replay === undefined ? undefined : readReplay(options.replay, workspace.folder);
  const seed = replay?.seed ?? options.seed;
  const checkFile = options.check ?? replay?.check ?? workspace.settings.check;
  const check = checkFile === undefined ? undefined : resolve(checkFile);
  const games = new Games(workspace, vm.kind, options.timeout, check);
  const hasMotion = games.world.hints.topics.includes("motion");
  const runs = options.runs ?? (hasMotion ? DEFAULT_RUNS_WITH_PHYSICS : DEFAULT_RUNS);
  const pool = new WorkerPool(vm, { chunks: () => games.world });
  const spread: Spread = (tasks, perform) =>
    pool.drain(tasks, options.maxWorkers ?? availableParallelism(), perform);

  try {
    const tell = (played: number, found: number): void =>
      onProgress(`Played ${played} of ${runs} games, and found ${found}`);
    const outcome = replay
      ? await replayed(replay, games, pool.first, options)
      : { ...(await search({ games, spread, seed, runs, onProgress: tell })), skipped: 0 };

    const acceptedIds = workspace.settings["accept-findings"] ?? [];
    const isNew = ({ id }: Witness): boolean => !acceptedIds.includes(id);
    const witnesses = outcome.found.map(([best]) => best);
    const unshrunk = [...outcome.found.entries()].filter(([, all]) => !replay && all.some(isNew));
    let left = unshrunk.length;
    await spread(unshrunk, async ([index, all], run) => {
      onProgress(`Shrinking, with ${left} to go`);
      witnesses[index] = await shrink(all, games, run);
      left--;
    });

    const shown = witnesses.filter((witness) => witness !== undefined);
    const findings = gather(shown.filter(isNew));
    await spread([...findings], (finding, run) => writeFiles(finding, games, run, check, options));
    const accepted = shown.filter((witness) => !isNew(witness));
    const notEmulated = [...games.notEmulated].sort();
    return { seed, runs: outcome.runs, skipped: outcome.skipped, findings, accepted, notEmulated };
  } finally {
    pool.stop();
  }
}
