import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { execute, type Files, sandbox } from "../support/sandbox";
import { manifest, textsIn } from "./publishing-support";

const TREE = {
  ".hidden": "",
  "wally.lock": "",
  "Packages/A.lua": "",
  "README.md": "",
  "docs/guide.md": "",
  "src/.keep": "",
  "src/init.lua": "",
  "src/init.spec.lua": "",
};

async function list(settings: string, more: Files = {}) {
  const project = sandbox({ ...TREE, ...more, "wally.toml": manifest("signal", settings) });
  const { stdout, stderr } = await project.run("package", "--list");
  return { paths: stdout.trim().replaceAll("./", "").replaceAll("\n", " "), stderr };
}

async function packaged(files: Files, ...flags: string[]) {
  const project = sandbox(files);
  expect(await project.run("package", "--output", "out.zip", ...flags)).toMatchObject({ code: 0 });
  return textsIn(readFileSync(project.path("out.zip")));
}

test("as in Wally, built-in exclusions are top-level only and `*` crosses folders", async () => {
  expect(await list('exclude = ["*.spec.lua"]', { ".gitignore": "docs\r\n" })).toEqual({
    paths: "README.md src src/.keep src/init.lua wally.toml",
    stderr: "",
  });
});

test("`include` alone restricts nothing, and says so", async () => {
  const { paths, stderr } = await list('include = ["src"]');
  expect(paths).toContain("docs/guide.md");
  expect(stderr).toContain(
    "restricts nothing, so these go out too\n  README.md\n  docs/guide.md\n\n",
  );
  expect(await list('include = ["src", "src/*.lua", "wally.toml"]\nexclude = ["**"]')).toEqual({
    paths: "src src/init.lua src/init.spec.lua wally.toml",
    stderr: "",
  });
});

test("`files` is an allow-list, and the manifest always goes", async () => {
  const { paths, stderr } = await list(
    'files = ["./src/", "!**/*.spec.lua", "*.md", "lib"]\nexclude = ["*.toml"]',
  );
  expect(paths).toBe("README.md src src/.keep src/init.lua wally.toml");
  expect(stderr).toContain("`lib` in `files` matches nothing");
  expect((await list('files = ["**/init.lua", "**/A.lua"]')).paths).toBe(
    "src src/init.lua wally.toml",
  );
});

const KEY = `ghp_${"x".repeat(36)}`;
const RISKY = {
  ".gitignore": "/build/\n/src/local.lua\n",
  "build/out.lua": "",
  "src/local.lua": "",
  "src/.env": "",
  "src/deploy.pem": "",
  "src/key.txt": Buffer.from(`\ufeff${KEY}`, "utf16le"),
  "src/vendor/.git/config": "",
  "src/vendor/init.lua": "",
};
const SAFE =
  "src src/.keep src/init.lua src/init.spec.lua src/vendor src/vendor/init.lua wally.toml";

test("secrets, ignored files and repositories stay out, and are named but not quoted", async () => {
  const { paths, stderr } = await list('exclude = ["*.md", "docs"]', RISKY);
  expect(paths).toBe(SAFE);
  expect(stderr).toContain("so they stay out\n  build/out.lua\n  src/local.lua\n");
  expect(stderr).toContain("so they stay out\n  src/.env\n  src/deploy.pem\n  src/key.txt\n");
  expect(stderr).not.toContain(KEY);
});

test.each([
  ['files = ["src", "build", "src/.env"]'],
  ['include = ["src", "src/**", "build", "build/*", "src/.env", "wally.toml"]\nexclude = ["**"]'],
])("only what is named goes out, with %s", async (settings) => {
  expect((await list(settings, RISKY)).paths).toBe(
    `build build/out.lua ${SAFE.replace("src ", "src src/.env ")}`,
  );
});

test("in a repository, its rules count from above the package, but not for what it tracks", async () => {
  const project = sandbox({
    ".gitignore": "*.local.lua\n",
    "lib/wally.toml": manifest("signal"),
    "lib/a.local.lua": "",
    "lib/b.local.lua": "",
  });
  await execute("git", ["init"], project.root, project.env);
  await execute("git", ["add", "--force", "lib/b.local.lua"], project.root, project.env);
  const { stdout } = await project.run("package", "--list", "--project-path", "lib");
  expect(stdout).toBe("lib/b.local.lua\nlib/wally.toml\n");
});

test("the top project file is renamed and sorted, and the rest stays as it is", async () => {
  const own = `# Mine\n${manifest("signal")}`;
  const texts = await packaged({
    "wally.toml": own,
    "default.project.json": '\ufeff{"tree":{"9":[1.0,-0,1e20],"10":{}},"name":"Other"}',
    "demo/default.project.json": "{} // no name",
  });
  expect(texts).toEqual({
    "wally.toml": own,
    "default.project.json":
      '{\n  "name": "signal",\n  "tree": {\n    "10": {},\n    "9": [\n      1.0,\n      0,\n      1e20\n    ]\n  }\n}',
    "demo/default.project.json": "{} // no name",
  });
});

test("packaging again gives the same bytes, without the earlier archive", async () => {
  const project = sandbox({ ...TREE, "wally.toml": manifest("signal") });
  await project.run("package", "--output", "out.zip");
  const first = readFileSync(project.path("out.zip"));
  await project.run("package", "--output", "out.zip");
  expect(readFileSync(project.path("out.zip"))).toEqual(first);
});

test.each(["utf8", "utf16le"] as const)(
  "a %s manifest with a mark goes out clean",
  async (encoding) => {
    const text = manifest("signal", 'description = "\u4e16"\n[place]\nshared-packages = "game.A"');
    const texts = await packaged({ "wally.toml": Buffer.from(`\ufeff${text}`, encoding) });
    expect(texts["wally.toml"]).toMatch(/^\[package\]/);
    expect(parse(texts["wally.toml"]!)).toEqual(parse(text));
  },
);

test("path, git and inherited dependencies go out as Wally's strings", async () => {
  const tables = `[dependencies]
Core = { path = "../core" }
Net = { git = "file:///net.git", version = "acme/net@2.0.0" }
Promise = { workspace = true }
[dev-dependencies]
Tools = { path = "../../tools" }`;
  const files = {
    "wally.toml":
      '[workspace]\nmembers = ["libs/*"]\n[workspace.dependencies]\nPromise = "acme/promise@4.0.0"',
    "libs/core/wally.toml": manifest("core"),
    "libs/ui/wally.toml": manifest("ui", tables),
  };
  const texts = await packaged(files, "--project-path", "libs/ui");
  expect(parse(texts["wally.toml"]!)).toEqual({
    ...parse(manifest("ui")),
    dependencies: { Core: "acme/core@1.2.0", Net: "acme/net@2.0.0", Promise: "acme/promise@4.0.0" },
  });
});

test.each([
  ["unpublishable-dependency", '[dependencies]\nUtil = { path = "../util" }', {}],
  ["bad-pattern", 'exclude = ["[a"]', {}],
  ["bad-project-file]: default.project.json:2", "", { "default.project.json": '{\n"name" 1}' }],
])("%s", async (error, settings, files) => {
  const project = sandbox({ "wally.toml": manifest("signal", settings), ...files });
  const { code, stderr } = await project.run("package", "--output", "out.zip");
  expect([code, stderr]).toEqual([1, expect.stringContaining(`error[${error}`)]);
});
