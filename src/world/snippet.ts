import { newNode } from "../project/context";
import type { Vm } from "../vm/vm";
import type { WorldEvent } from "./events";
import { World } from "./world";

const PATIENCE_SECONDS = 60;

export interface SnippetResult {
  printed: string[];
  /** Why it did not run to its end. */
  failure: string | undefined;
}

/** Runs Luau of our own in an empty world. */
export async function runSnippet(vm: Vm, source: string): Promise<SnippetResult> {
  const world = new World(newNode("Game", "DataModel"));
  const script = newNode("Snippet", "Script");
  script.source = { file: "", read: () => source };
  world.place.add(script);
  const details = { script: world.place.idOf(script), args: [], timeout: PATIENCE_SECONDS };

  const result: SnippetResult = { printed: [], failure: undefined };
  const worker = vm.startWorker({ chunks: () => world });
  let timer: NodeJS.Timeout | undefined;
  const outcome = await Promise.race([
    worker.run(world.job("script", details), (raw) => {
      const event = raw as WorldEvent;
      if (event.kind !== "output") return;
      if (event.level === "print") result.printed.push(event.text);
      else result.failure ??= event.text;
    }),
    new Promise<{ detail: string }>((resolve) => {
      timer = setTimeout(resolve, PATIENCE_SECONDS * 1000, { detail: "It gave no answer" });
    }),
  ]);
  clearTimeout(timer);
  worker.stop();
  return typeof outcome === "object" ? { ...result, failure: outcome.detail } : result;
}
