import type { Workspace } from "../project/workspace";
import type { Vm } from "../vm/vm";
import { explainAbort, explainStall, type OutputEvent, withSide, type WorldEvent } from "./events";
import { type Failure, parseFailure } from "./failure";
import { scriptIndexOf } from "./installed";
import { World } from "./world";

export interface ScriptRun {
  workspace: Workspace;
  vm: Vm;
  file: string;
  args: string[];
  /** Real seconds that scripts may run without letting a frame pass. */
  timeout: number;
  onOutput(level: OutputEvent["level"], text: string): void;
  onFailure(failure: Failure): void;
}

/** Runs one script until nothing is left to do, and resolves to the exit code. */
export async function runScript(run: ScriptRun): Promise<number> {
  const world = new World(run.workspace.game);
  const script = world.place.idOf(world.files.scriptAt(run.file));
  const scripts = scriptIndexOf(world, run.workspace.folder);

  let hasFailed = false;
  let requestedCode: number | undefined;
  const fail = (text: string): void => {
    hasFailed = true;
    run.onFailure(parseFailure(text, scripts));
  };

  const worker = run.vm.startWorker({
    chunks: () => world,
    favourThroughput: true,
  });
  const job = world.job("script", { script, args: run.args, timeout: run.timeout });
  job.template.followsRealTime = true;
  const abort = await worker.run(job, (raw) => {
    const event = raw as WorldEvent;
    if (event.kind === "exit") requestedCode = event.code;
    else if (event.kind === "stalled") fail(explainStall(event));
    else if (event.level === "uncaught" || event.isVerdict)
      fail(`${withSide(event.side, event.text)}\n${event.stack ?? ""}`);
    else run.onOutput(event.level, withSide(event.side, event.text));
  });
  worker.stop();
  if (typeof abort === "object") fail(explainAbort(abort, run.timeout, "--timeout"));
  return requestedCode ?? Number(hasFailed);
}
