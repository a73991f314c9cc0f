import { basename } from "node:path";
import type { OutputLevel } from "../../types/events";
import type { PlayEvent, PlayJob } from "../../types/play";
import type { TraceEvent } from "../../types/trace";
import type { Workspace } from "../project/workspace";
import { isTraceEvent, Recording } from "../trace/recording";
import type { Vm } from "../vm/vm";
import { explainAbort } from "../world/events";
import { scriptIndexOf } from "../world/installed";
import { World } from "../world/world";
import { playError } from "./errors";
import { type Problem, Problems } from "./problems";

export interface PlayOptions extends PlayJob {
  workspace: Workspace;
  vm: Vm;
  seed: number;
  /** Where the trace goes, if one is wanted. */
  traceFolder?: string | undefined;
  onOutput(side: string, level: OutputLevel, text: string): void;
}

export interface PlayResult {
  problems: Problem[];
  /** How often each member that is not emulated was reached. */
  notEmulated: Map<string, number>;
  /** The path of its trace. */
  trace?: string;
}

/** The world of a game that can be started. */
export function openGame(workspace: Workspace, seed: number): World {
  const world = new World(workspace.game, seed);
  if (world.place.scripts().length === 0) throw playError("no-scripts", workspace.description);
  return world;
}

/** Starts a server, joins players, lets time pass, and closes it. */
export async function playGame(options: PlayOptions): Promise<PlayResult> {
  const { workspace, players, seconds, timeout } = options;
  const world = openGame(workspace, options.seed);
  const scripts = scriptIndexOf(world, workspace.folder);
  const problems = new Problems(scripts);
  const recording = new Recording();
  world.isTraced = options.traceFolder !== undefined;
  /** What the engine does not log itself. */
  const addProblem = (side: string, text: string): void => {
    problems.add(side, text);
    recording.addError(side, text);
  };
  const notEmulated = new Map<string, number>();

  const accept = (event: PlayEvent | TraceEvent): void => {
    if (isTraceEvent(event)) return recording.add(event);
    switch (event.kind) {
      case "output": {
        const { side = "Server", level, text, stack = "" } = event;
        if (level === "uncaught") problems.add(side, `${text}\n${stack}`);
        else options.onOutput(side, level, text);
        break;
      }
      case "not-emulated":
        notEmulated.set(event.member, (notEmulated.get(event.member) ?? 0) + 1);
        break;
      case "endless-wait":
        addProblem(event.side, `This wait never ended: ${event.call}\n${event.stack}`);
        break;
      case "syntax-error":
        problems.add(event.side, event.text, true);
        break;
      case "slow-close":
        addProblem(event.side, "What `BindToClose` bound was still running after 30 seconds");
        break;
    }
  };

  const worker = options.vm.startWorker({ chunks: () => world });
  const job = world.job("play", { players, seconds, timeout } satisfies PlayJob);
  const abort = await worker.run(job, (event) => accept(event as PlayEvent));
  worker.stop();
  if (typeof abort === "object") {
    addProblem(
      abort.side ?? "Server",
      explainAbort({ ...abort, side: undefined }, timeout, "--timeout"),
    );
  }
  const result = { problems: problems.all, notEmulated };
  if (options.traceFolder === undefined) return result;
  const { writeTrace } = await import("../trace/page");
  const command = `studless play --players ${players} --seconds ${seconds} --seed ${options.seed}`;
  const target = { folder: options.traceFolder, projectFolder: workspace.folder, scripts };
  const title = `Playing ${basename(workspace.folder)}`;
  return { ...result, trace: writeTrace(recording, { title, command }, target) };
}
