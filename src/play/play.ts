import type { OutputLevel } from "../../types/events";
import type { PlayEvent, PlayJob } from "../../types/play";
import type { Workspace } from "../project/workspace";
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
  onOutput(side: string, level: OutputLevel, text: string): void;
}

export interface PlayResult {
  problems: Problem[];
  /** How often each member that is not emulated was reached. */
  notEmulated: Map<string, number>;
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
  const problems = new Problems(scriptIndexOf(world, workspace.folder));
  const notEmulated = new Map<string, number>();

  const accept = (event: PlayEvent): void => {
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
        problems.add(event.side, `This wait never ended: ${event.call}\n${event.stack}`);
        break;
      case "syntax-error":
        problems.add(event.side, event.text, true);
        break;
      case "slow-close":
        problems.add(event.side, "What `BindToClose` bound was still running after 30 seconds");
        break;
    }
  };

  const worker = options.vm.startWorker({ chunks: () => world });
  const job = world.job("play", { players, seconds, timeout } satisfies PlayJob);
  const abort = await worker.run(job, (event) => accept(event as PlayEvent));
  worker.stop();
  if (typeof abort === "object") {
    problems.add(
      abort.side ?? "Server",
      explainAbort({ ...abort, side: undefined }, timeout, "--timeout"),
    );
  }
  return { problems: problems.all, notEmulated };
}
