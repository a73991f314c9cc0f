// Plays tweens, frame by frame.
import { listenedSignal } from "../../tree/events";
import type { Node } from "../../tree/node";
import { currentFrame, FRAMES_PER_SECOND } from "../../../kernel/clock";
import { Stage } from "../../../kernel/frames";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import type { Signal } from "../../../kernel/signal";
import { addFrameWork, after } from "../../tree/work";
import { momentAt, type Timeline, timelineOf } from "./timeline";
import type { Track } from "./tracks";

declare module "../../tree/node" {
  interface Node {
    /** The tween that is moving each property. */
    tweens?: Map<string, Playback>;
  }
}

export type State = Enum.PlaybackState["Name"];

export interface Playback {
  readonly target: Node;
  readonly tracks: Track[];
  readonly timeline: Timeline;
  /** Called with each new state. It may run scripts, which may play or stop any tween. */
  readonly report: (state: State) => void;
  state: State;
  movers: Array<(alpha: number) => void>;
  /** Frames played so far. */
  elapsed: number;
  /** How many cycles had ended when it last moved. */
  cycles: number;
  run?: Run;
  /** Brings the clock to the last frame, and keeps the tween alive until then. */
  finish?: Timer;
}

/** The time from a `Play` to the next pause or end. */
interface Run {
  /** Weak, so that an endless tween goes when its target is dropped. */
  playback?: Playback;
  /** The frame in which `elapsed` would have been 0. */
  origin: number;
}

/** A tween up to this long gets every frame. A longer one lets the clock jump. */
const BRIEF = 60 * FRAMES_PER_SECOND;
const WEAK = { __mode: "v" } as const;

/** Oldest first. */
let runs: Run[] = [];

export function createPlayback(
  target: Node,
  info: TweenInfo,
  tracks: Track[],
  report: Playback["report"],
): Playback {
  const timeline = timelineOf(info);
  return { target, tracks, timeline, report, state: "Begin", movers: [], elapsed: 0, cycles: 0 };
}

/** The tween that is moving this property, or waiting out its delay to do so. */
export function playbackOf(target: Node, name: string): Playback | undefined {
  return target.tweens?.get(name);
}

function halt(playback: Playback, state: State): void {
  const { run, target, tracks } = playback;
  playback.state = state;
  if (!run) return;
  playback.run = run.playback = undefined;
  cancelTimer(playback.finish!);
  for (const { name } of tracks) target.tweens!.delete(name);
}

function stop(playback: Playback, state: State): void {
  halt(playback, state);
  playback.report(state);
}

export function play(playback: Playback): void {
  if (playback.run) return;
  const { target, tracks, timeline } = playback;
  if (playback.state !== "Paused") {
    playback.movers = tracks.map(({ begin }) => begin());
    playback.elapsed = playback.cycles = 0;
  }
  const overridden: Playback[] = [];
  target.tweens ??= new Map();
  for (const { name } of tracks) {
    const older = playbackOf(target, name);
    if (older && older !== playback) {
      halt(older, "Cancelled");
      overridden.push(older);
    }
    target.tweens.set(name, playback);
  }
  const run: Run = setmetatable({ playback, origin: currentFrame() - playback.elapsed }, WEAK);
  runs.push(run);
  playback.finish = after((timeline.total - playback.elapsed) / FRAMES_PER_SECOND, () => playback);
  playback.run = run;
  playback.state = playback.elapsed < timeline.delay ? "Delayed" : "Playing";
  // Scripts hear of it only now that every tween is in its new state.
  for (const older of overridden) older.report("Cancelled");
  if (playback.run === run) playback.report(playback.state);
}

export function pause(playback: Playback): void {
  if (playback.state === "Playing") stop(playback, "Paused");
}

export function cancel(playback: Playback): void {
  if (playback.state !== "Completed" && playback.state !== "Cancelled") stop(playback, "Cancelled");
}

function step(run: Run): void {
  const { playback, origin } = run;
  if (!playback || currentFrame() - origin === playback.elapsed) return;
  const { timeline, target, movers } = playback;
  if (target.isDestroyed && timeline.total === math.huge) return stop(playback, "Cancelled");
  playback.elapsed = currentFrame() - origin;
  const { phase, alpha } = momentAt(timeline, playback.elapsed);
  const cycles = playback.elapsed.idiv(timeline.cycle);
  // Between two cycles the properties are set once, and then left alone.
  if (alpha !== undefined && (phase !== "Delayed" || cycles !== playback.cycles)) {
    playback.cycles = cycles;
    for (const move of movers) if (run.playback) move(alpha);
  }
  if (!run.playback || phase === playback.state) return;
  if (phase === "Completed") return stop(playback, phase);
  playback.state = phase;
  playback.report(phase);
}

function isHeard({ target, tracks }: Playback, counts: (signal: Signal) => boolean): boolean {
  if (!target.signals) return false;
  const hears = (key: string) => {
    const signal = listenedSignal(target, key);
    return signal !== undefined && counts(signal);
  };
  return hears("Changed") || tracks.some(({ name }) => hears(`.${name}`));
}

function isAwaited({ connections }: Signal): boolean {
  return connections.some(({ connected, once }) => connected && once);
}

function anyPlaying(matches: (playback: Playback) => boolean): boolean {
  return runs.some((run) => run.playback !== undefined && matches(run.playback));
}

addFrameWork({
  stage: Stage.Animation,
  isActive: () => anyPlaying((each) => each.timeline.total <= BRIEF || isHeard(each, isAwaited)),
  isWatched: () => anyPlaying((each) => isHeard(each, () => true)),
  run: () => {
    if (runs.size() === 0) return;
    for (const run of table.clone(runs)) step(run);
    runs = runs.filter((run) => run.playback !== undefined);
  },
});
