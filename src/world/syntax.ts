import { luauLiteral } from "../support/luau";
import { displayPath } from "../support/paths";
import type { Vm } from "../vm/vm";
import { runSnippet } from "./snippet";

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
  const { printed, failure } = await runSnippet(vm, checker);
  if (failure !== undefined) throw new Error(`The scripts could not be checked: ${failure}`);
  return printed.map((problem) =>
    problem.replace(/^\d+/, (index) => displayPath(scripts[Number(index) - 1]?.file ?? index)),
  );
}
