import { newNode } from "../project/context";
import { luauLiteral } from "../support/luau";
import { displayPath } from "../support/paths";
import type { Vm } from "../vm/vm";
import type { WorldEvent } from "./events";
import { World } from "./world";

const PATIENCE_SECONDS = 60;

/** Compiles scripts and runs none. Gives `file:line: cause` for each that does not compile. */
export async function findSyntaxErrors(
  vm: Vm,
  scripts: { file: string; source: string }[],
): Promise<string[]> {
  const checker = `
    for index, source in ${luauLiteral(scripts.map(({ source }) => source))} do
      local _, problem = loadstring(source, "=" .. index)
      if problem then print(problem) end
    end`;
  const world = new World(newNode("Game", "DataModel"));
  const script = newNode("Syntax", "Script");
  script.source = { file: "", read: () => checker };
  world.place.add(script);
  const job = world.job("script", { script: world.place.idOf(script), timeout: PATIENCE_SECONDS });

  const problems: string[] = [];
  const worker = vm.startWorker({ chunks: () => world });
  const outcome = await worker.run(job, (raw) => {
    const event = raw as WorldEvent;
    if (event.kind === "output") problems.push(event.text);
  });
  worker.stop();
  if (typeof outcome === "object") problems.push(outcome.detail);
  return problems.map((problem) =>
    problem.replace(/^\d+/, (index) => displayPath(scripts[Number(index) - 1]?.file ?? index)),
  );
}
