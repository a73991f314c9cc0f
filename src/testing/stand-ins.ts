// The tool's side of `engine/drivers/stand-ins.ts`.

/** The rest of a path of instances, such as `.Dev:WaitForChild("JestGlobals")`. */
const STEPS = String.raw`(?:[\w.:"'()[\]]|, \d)*`;
const FRAMEWORK = String.raw`\b(?:JestGlobals|Jest|TestEZ)\b`;

/** Whether the step `name` on a line is on the way to a framework, at once or through variables. */
export function leadsToFramework(source: string, line: number, name: string): boolean {
  const lines = source.split("\n");
  const followed = new Set<string>();
  const leads = (text: string, step: string): boolean => {
    if (new RegExp(String.raw`\b${step}\b${STEPS}${FRAMEWORK}`).test(text)) return true;
    const assignment = String.raw`(\w+)(?:\s*:\s*\w+)?\s*=\s*${STEPS}\b${step}\b`;
    const [, variable] = new RegExp(assignment).exec(text) ?? [];
    if (variable === undefined || followed.has(variable)) return false;
    followed.add(variable);
    return lines.some((other) => leads(other, variable));
  };
  return leads(lines[line - 1] ?? "", name);
}
