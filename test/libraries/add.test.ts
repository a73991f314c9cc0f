import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../src/support/paths";
import { npm } from "../support/npm";
import { execute, type Files, sandbox, STUDLESS } from "../support/sandbox";
import { installPacked } from "../support/typescript-game";

// As `npm init roblox-ts` leaves them.
const TSCONFIG = `{
\t"extends": ${JSON.stringify(join(packageRoot, "libs", "tsconfig.base.json"))},
\t"compilerOptions": {
\t\t// required
\t\t"jsx": "react",
\t\t"jsxFactory": "Roact.createElement",
\t\t"typeRoots": ["node_modules/@rbxts"],
\t\t"declaration": false,
\t\t"rootDir": "src",
\t\t"outDir": "out"
\t}
}
`;
const node_modules = { $className: "Folder", "@rbxts": { $path: "node_modules/@rbxts" } };
const ReplicatedStorage = {
  rbxts_include: { $path: "include", node_modules },
  TS: { $path: "out" },
};
const PLACE = {
  name: "game",
  globIgnorePaths: ["**/package.json", "**/tsconfig.json"],
  tree: { $className: "DataModel", ReplicatedStorage },
};

function game(files: Files = {}) {
  const box = sandbox({
    "package.json": { name: "game", private: true },
    "tsconfig.json": TSCONFIG,
    "default.project.json": PLACE,
    ...files,
  });
  return { ...box, options: () => parse(box.read("tsconfig.json")).compilerOptions };
}

test("with npm, a template's game then compiles and runs both kinds of JSX", async () => {
  const project = game({
    "src/hud.spec.tsx": `import { createRoot, createSignal } from "@studless/signals";
      import SOLID from "@studless/solid";
      import { expect, test } from "@studless/jest";
      test("solid", () => createRoot(() => {
        const coins = createSignal(1);
        const label = (<instTextLabel Text={\`\${coins()} coins\`} />) as TextLabel;
        coins(2);
        expect(label.Text).toBe("2 coins");
      }));`,
    "src/menu.spec.tsx": `/** @jsx React.createElement */
      import { getByText, mount } from "@studless/harness";
      import { expect, test } from "@studless/jest";
      import { React, ReactRoblox, Text, ThemeProvider } from "@studless/ui";
      test("ui", () => {
        mount((screen) => ReactRoblox.createRoot(screen).render(<ThemeProvider><Text Text="Play" /></ThemeProvider>));
        expect(getByText("Play").ClassName).toBe("TextLabel");
      });`,
  });
  // React's archives stand in for the registry.
  const react = ["react", "react-roblox", "react-vendor"];
  await npm(
    project,
    "pack",
    ...react.map((name) => join(packageRoot, "node_modules/@rbxts", name)),
  );
  await npm(project, "install", ...react.map((name) => `./rbxts-${name}-17.2.3.tgz`));

  const libraries = ["solid", "ui", "jest", "harness"].map((name) => `@studless/${name}`);
  const added = await project.run("add", ...libraries, "--offline");
  expect(added).toMatchObject({ code: 0, stdout: "" });
  expect(added.stderr).toContain("/** @jsx React.createElement */");
  expect(JSON.parse(project.read("package.json")).dependencies).toMatchObject({
    "@studless/signals": "file:vendor/studless-signals-0.1.0.tgz",
  });

  await installPacked(project, []);
  expect(await project.run("test")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("2 passed (2)"),
  });
});

test("a Luau project gets a library as a Wally package, with no registry", async () => {
  const project = sandbox({
    "wally.toml": `[package]\nname = "acme/game"\nversion = "0.1.0"\nregistry = "none"\nrealm = "shared"\n`,
    "default.project.json": {
      name: "game",
      tree: { $className: "DataModel", ReplicatedStorage: { $path: "Packages" } },
    },
    "main.luau": `print(require(game.ReplicatedStorage.Signals).createSignal(7)())`,
  });
  expect((await project.run("add", "@studless/ui")).stderr).toContain("error[not-for-luau]");
  expect(existsSync(project.path("vendor"))).toBe(false);

  expect(await project.run("add", "@studless/signals")).toMatchObject({ code: 0 });
  expect(project.read("wally.toml")).toContain('Signals = { path = "vendor/studless-signals" }');
  expect(await project.run("run", "main.luau")).toMatchObject({ code: 0, stdout: "7\n" });
});

describe.skipIf(process.platform === "win32")("with a client that records its arguments", () => {
  async function add(project: ReturnType<typeof game>, args: string[], exit = 0, meanwhile = "") {
    for (const client of ["npm", "pnpm", "yarn", "bun"]) {
      project.write({
        [`bin/${client}`]: `#!/bin/sh\necho ${client} "$@" > called\n${meanwhile}\nexit ${exit}`,
      });
      chmodSync(project.path(`bin/${client}`), 0o755);
    }
    const env = { ...project.env, PATH: project.path("bin") + delimiter + process.env.PATH };
    return execute(process.execPath, [STUDLESS, "add", ...args], project.root, env);
  }

  test.each([
    ["npm install", {}],
    ["pnpm add", { "pnpm-lock.yaml": "" }],
    ["bun add", { "bun.lock": "" }],
    ["yarn add", { "package.json": { packageManager: "yarn@4.1.0" }, "package-lock.json": "" }],
  ])("runs `%s` for the library and its peers", async (command, files) => {
    const project = game(files);
    const { code, stderr } = await add(project, ["@studless/ui", "--dev"]);
    expect(code).toBe(0);
    expect(project.read("called")).toBe(
      `${command} -D @studless/ui@file:vendor/studless-ui-0.1.0.tgz @rbxts/react@^17.2.3 @rbxts/react-roblox@^17.2.3\n`,
    );
    expect(stderr.includes("node-linker=hoisted")).toBe(command === "pnpm add");
    expect(project.options().jsxFactory).toBe("React.createElement");
  });

  test("keeps comments, CRLF and UTF-16, and changes nothing the second time", async () => {
    const saved = Buffer.from(`\ufeff${TSCONFIG.replaceAll("\n", "\r\n")}`, "utf16le");
    const project = game({ "tsconfig.json": saved, "test.project.json": PLACE });
    await add(project, ["@studless/solid"]);
    const bytes = readFileSync(project.path("tsconfig.json"));
    const text = bytes.toString("utf16le");
    expect(text).toMatch(/^\ufeff\{\r\n.*\t\t\/\/ required\r\n/s);
    expect(text).not.toMatch(/[^\r]\n/);
    expect(parse(text.slice(1)).compilerOptions).toMatchObject({
      typeRoots: ["node_modules/@rbxts", "node_modules/@studless"],
      plugins: [{ transform: "./node_modules/@studless/solid/out/transformer" }],
    });
    const place = project.read("test.project.json");
    expect(JSON.parse(place).tree.ReplicatedStorage.rbxts_include.node_modules).toEqual({
      ...node_modules,
      "@studless": { $path: "node_modules/@studless" },
    });

    await add(project, ["@studless/solid"]);
    expect(readFileSync(project.path("tsconfig.json"))).toEqual(bytes);
    expect(project.read("test.project.json")).toBe(place);
  });

  test("writes out the lists of a base config, and leaves a factory that is in use", async () => {
    const base = { typeRoots: ["../node_modules/@rbxts"], plugins: [{ transform: "other" }] };
    const compilerOptions = { rootDir: "src", outDir: "out", jsxFactory: "Vide.jsx" };
    const project = game({
      "package.json": { dependencies: { "@rbxts/vide": "*" } },
      "config/base.json": { compilerOptions: base },
      "tsconfig.json": { extends: "./config/base.json", compilerOptions },
    });
    const { stderr } = await add(project, ["@studless/solid"]);
    expect(stderr).toContain("/** @jsx SOLID.createElement */");
    expect(project.options()).toEqual({
      ...compilerOptions,
      typeRoots: ["node_modules/@rbxts", "node_modules/@studless"],
      plugins: [{ transform: expect.stringContaining("solid") }, { transform: "other" }],
    });
  });

  test("an edit that is saved while the client works stays", async () => {
    const project = game();
    await add(project, ["@studless/cache"], 0, "echo '// saved' >> tsconfig.json");
    expect(project.read("tsconfig.json")).toMatch(/node_modules\/@studless[^]*\/\/ saved/);
  });

  test("a client that fails leaves the project as it was", async () => {
    const project = game();
    const { code, stderr } = await add(project, ["@studless/cache"], 1);
    expect([code, stderr]).toEqual([1, expect.stringContaining("error[client-failed]")]);
    expect(project.read("tsconfig.json")).toBe(TSCONFIG);
    expect(existsSync(project.path("vendor"))).toBe(false);
  });
});

test.each([
  [["@studless/soild"], {}, "Did you mean `@studless/solid`?"],
  [["@rbxts/t"], {}, "Install other npm packages with npm"],
  [["@studless/ui@9.0.0"], {}, "error[other-library-version]"],
  [["@studless/ui", "acme/signal"], {}, "error[mixed-packages]"],
  [["@studless/ui", "--server"], {}, "error[flag-for-wally-packages]"],
  [["@studless/ui"], { "tsconfig.json": {} }, "error[not-roblox-ts]"],
  [["@studless/ui"], { "default.project.json": "{ nope" }, "default.project.json:1"],
])("refuses %j before it changes anything", async (args, files, text) => {
  const project = game(files);
  const { code, stderr } = await project.run("add", ...args);
  expect(stderr).toContain(text);
  expect(code).not.toBe(0);
  expect(existsSync(project.path("vendor"))).toBe(false);
});
