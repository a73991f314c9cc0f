import { scratchFolder } from "./scratch";

const MODULES = 20;

export const PLACE_PROJECT = JSON.stringify({
  name: "suite",
  tree: { $className: "DataModel", ReplicatedStorage: { $path: "src" } },
});

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function libraryModule(index: number): string {
  const functions = times(
    10,
    (n) => `function Panel.build${n}(props)
	local frame = Instance.new("Frame")
	frame.Name = props.name
	frame.Size = UDim2.fromOffset(props.width + ${index}, ${n})
	for _, text in props.rows do
		local label = Instance.new("TextLabel")
		label.Text = string.upper(text)
		label.Parent = frame
	end
	return frame
end`,
  );
  return `local Panel = {}\n${functions.join("\n")}\nreturn Panel\n`;
}

function testEzSpec(file: number, tests: number): string {
  const cases = times(
    tests,
    (n) => `it("builds panel ${n}", function()
	local frame = Library[${(file % MODULES) + 1}].build${n % 10}({ name = "P", width = ${n}, rows = { "a", "b" } })
	expect(frame.Size.Y.Offset).to.equal(${n % 10})
	expect(#frame:GetChildren()).to.equal(2)
	frame:Destroy()
end)`,
  );
  return `local Library = require(script.Parent.Parent.Library)\nreturn function()\n${cases.join("\n")}\nend\n`;
}

/** A TestEZ project in which every spec loads a library of 20 modules and builds Instances. */
export function testEzSuite(files: number, testsPerFile: number): string {
  const requires = times(MODULES, (n) => `require(script.Panel${n})`);
  return scratchFolder({
    "default.project.json": PLACE_PROJECT,
    "src/Library/init.luau": `return { ${requires.join(", ")} }\n`,
    ...Object.fromEntries(times(MODULES, (n) => [`src/Library/Panel${n}.luau`, libraryModule(n)])),
    ...Object.fromEntries(
      times(files, (n) => [`src/specs/S${n}.spec.luau`, testEzSpec(n, testsPerFile)]),
    ),
  });
}

/** A JSON model of so many Models, each with so many anchored parts. */
export function partsModel(models: number, partsInEach: number): string {
  const part = (x: number, z: number): object => ({
    name: `Part${z}`,
    className: "Part",
    properties: { Anchored: true, Size: [4, 1, 4], Position: [x * 5, 0, z * 5], Color: [0, 1, 0] },
  });
  const children = times(models, (x) => ({
    name: `Model${x}`,
    className: "Model",
    children: times(partsInEach, (z) => part(x, z)),
  }));
  return JSON.stringify({ className: "Folder", children });
}
