// Each library as a roblox-ts game uses it. `LIBRARIES=cache,depot` narrows a run to those.
import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { libraryNames } from "../../scripts/build/libraries";
import { packageRoot } from "../../src/support/paths";
import { MANUAL, samplesIn } from "../support/samples";
import { execute, VMS } from "../support/sandbox";
import { typeScriptGame } from "../support/typescript-game";

const names = process.env.LIBRARIES?.split(",") ?? libraryNames();
const TSC = join(packageRoot, "node_modules", "typescript", "bin", "tsc");
const TYPE_TEST = /\.types\.tsx?$/;
const SOLID_PLUGIN = "./node_modules/@studless/solid/out/transformer";
/** The game's JSX is React's, except in a file that starts with these. */
const SOLID_PRAGMAS = "/** @jsx SOLID.createElement */ /** @jsxFrag SOLID.createFragment */ ";

const RUN_SAMPLES = `import { test } from "@studless/jest";

for (const sample of script.Parent!.GetChildren()) {
  if (sample.Name.sub(-5) !== ".spec") test(sample.Name, () => void require(sample as ModuleScript));
}`;

const samples = samplesIn(
  [...names.map((name) => `libs/${name}/README.md`), "README.md", ...MANUAL],
  "ts",
  "tsx",
);
const isSpec = (code: string) => code.includes('from "@studless/jest"');

type Project = Awaited<ReturnType<typeof typeScriptGame>>;

function copyTests(project: Project, folder: string, isWanted: (file: string) => boolean) {
  for (const name of names) {
    const source = join(packageRoot, "libs", name, "test", "typescript");
    const filter = (path: string) => !basename(path).includes(".") || isWanted(path);
    if (existsSync(source))
      cpSync(source, project.path(`${folder}/${name}`), { recursive: true, filter });
  }
}

function writeSamples(project: Project) {
  project.write({ "src/samples/run.spec.ts": RUN_SAMPLES });
  for (const { language, code, name } of samples) {
    const pragmas = /^import SOLID\b/m.test(code) ? SOLID_PRAGMAS : "";
    const file = `src/samples/${name}${isSpec(code) ? ".spec" : ""}.${language}`;
    project.write({ [file]: pragmas + code });
  }
  // One sample takes the harness's types from the tool's own package.
  cpSync(join(packageRoot, "types"), project.path("node_modules/studless/types"), {
    recursive: true,
  });
}

test("installed from `npm pack`, each compiles and runs", async () => {
  const project = await typeScriptGame({ plugins: [{ transform: SOLID_PLUGIN }] });
  copyTests(project, "src", (file) => !TYPE_TEST.test(file));
  writeSamples(project);
  for (const vm of VMS) {
    const { json, code, statuses } = await project.results("--vm", vm, "--testTimeout", "60000");
    expect(json.testResults.map((file) => file.message).filter(Boolean)).toEqual([]);
    expect(json.numPassedTests).toBeGreaterThan(0);
    for (const { name } of samples.filter(({ code }) => !isSpec(code))) {
      expect(statuses[name], name).toBe("passed");
    }
    expect(code).toBe(0);
  }

  // roblox-ts refuses `@ts-expect-error`, so TypeScript alone checks what must not compile.
  copyTests(project, "types", (file) => TYPE_TEST.test(file));
  project.write({
    "types/none.ts": "",
    "tsconfig.types.json": {
      extends: "./tsconfig.json",
      compilerOptions: { rootDir: "types", noEmit: true },
      include: ["types"],
    },
  });
  const checked = await execute(process.execPath, [TSC, "-p", "tsconfig.types.json"], project.root);
  expect(checked).toMatchObject({ stdout: "", code: 0 });
});
