// What `--coverage` adds in a large project, with its default reports.
import { type Comparison, type Program, studless, timeInTurns } from "./support/measure";
import { scratchFolder } from "./support/scratch";
import { times } from "./support/suites";

const FOLDERS = 250;
const MODULES_EACH = 20;

const moduleText = (n: number): string => `local Item = {}

function Item.price(count, isOnSale)
	if count <= 0 then
		return 0
	end
	local price = count * ${n + 1}
	return isOnSale and price // 2 or price
end

function Item.describe(count)
	local words = {}
	for index = 1, count do
		table.insert(words, \`item {index}\`)
	end
	return table.concat(words, ", ")
end

return Item
`;

const SPEC = `local Jest = require("@studless/jest")
for _, module in script.Parent.items:GetChildren() do
	Jest.test(module.Name, function()
		Jest.expect(require(module).price(1, false)).toBeGreaterThan(0)
	end)
end
`;

export function largeProject(): string {
  const tree = { $className: "DataModel", ReplicatedStorage: { $path: "src" } };
  const folder = (f: number): string[][] => [
    [`src/f${f}/items.spec.luau`, SPEC],
    ...times(MODULES_EACH, (n) => [`src/f${f}/items/M${n}.luau`, moduleText(n)]),
  ];
  return scratchFolder({
    "default.project.json": JSON.stringify({ name: "large", tree }),
    ...(Object.fromEntries(times(FOLDERS, folder).flat()) as Record<string, string>),
  });
}

export async function* compare(): AsyncGenerator<Comparison> {
  const cwd = largeProject();
  const program = (...args: string[]): Program => ({
    command: studless("test", "--vm", "native", ...args),
    cwd,
    prints: `${FOLDERS * MODULES_EACH} passed`,
  });
  yield {
    what: "5,000 modules, with `--coverage`",
    ...(await timeInTurns(program("--coverage"), program(), 3)),
    peerName: "without",
    unit: "ms",
    goal: 2,
  };
}
