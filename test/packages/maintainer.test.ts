import { existsSync, readdirSync, rmSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nextVersion } from "../../src/packages/manifest/raise";
import { applyPatch, makePatch } from "../../src/packages/patches/format";
import { useRegistry } from "../support/registry-fixture";
import { execute, sandbox } from "../support/sandbox";
import { manifest, placeOf } from "../support/wally-game";
import { gameWith } from "./game-support";

const OK = { code: 0 };

describe("with a real, private registry", () => {
  const registry = useRegistry("--private");

  test("a package is bumped, published, patched and updated", async () => {
    const own = (name: string, more = "") =>
      manifest(name, more).replace("file:///no-registry", registry.server.index);
    const source = (greeting: string, note: string) =>
      `-- ${note}\n\n\n\n\nlocal greeting = "${greeting}"\nreturn greeting\n`;
    const library = sandbox({ "wally.toml": own("greet"), "init.luau": source("helo", "first") });
    const git = (...args: string[]) =>
      execute(
        "git",
        ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args],
        library.root,
        library.env,
      );
    const token = await registry.token("acme");
    const commitAndPublish = async () => {
      await git("add", ".");
      await git("commit", "-m", "Release");
      expect(await library.run("publish", "--token", token)).toMatchObject(OK);
    };
    await git("init");
    expect((await library.run("version", "minor")).stdout).toBe("acme/greet 1.0.0 -> 1.1.0\n");
    expect(library.read("wally.lock")).toContain('version = "1.1.0"');
    expect((await library.run("publish", "--token", token)).stderr).toContain(
      "uncommitted-changes",
    );
    await commitAndPublish();

    const game = sandbox({
      "wally.toml": own("game"),
      "default.project.json": placeOf({ $path: "Packages" }),
      "main.luau": "print(require(game.ReplicatedStorage.Greet))",
    });
    game.env.STUDLESS_TOKEN = token;
    const greeting = async () => (await game.run("run", "main.luau")).stdout;
    expect((await game.run("search", "greet")).stdout).toContain("acme/greet@1.1.0");
    await game.run("add", "acme/greet");
    game.write({ "Packages/_Index/acme_greet@1.1.0/greet/init.luau": source("hello", "first") });
    expect(await game.run("patch", "acme/greet")).toMatchObject(OK);
    expect(game.read("patches/acme_greet@1.1.0.patch")).toContain('+local greeting = "hello"');
    rmSync(game.path("Packages"), { recursive: true });
    expect(await greeting()).toBe("hello\n");

    library.write({ "init.luau": source("helo", "second") });
    await library.run("version", "major");
    await commitAndPublish();
    expect((await game.run("update", "--latest")).stderr).toContain("made for another version");
    expect(game.read("wally.toml")).toContain('Greet = "acme/greet@2.0.0"');
    await game.run("patch", "Greet");
    expect(readdirSync(game.path("patches"))).toEqual(["acme_greet@2.0.0.patch"]);
    expect(await greeting()).toBe("hello\n");

    library.write({ "init.luau": source("hello!", "third") });
    await library.run("version", "patch");
    await commitAndPublish();
    expect((await game.run("update")).stderr).toContain("error[patch-does-not-fit]");
    rmSync(game.path("patches"), { recursive: true });
    expect(await greeting()).toBe("helo\n");
    await game.run("update");
    expect(await greeting()).toBe("hello!\n");
    expect(existsSync(game.path(".studless-edits"))).toBe(false);
  });
});

test.each([
  ["1.2.3+build", "major", "2.0.0"],
  ["1.2.3", "minor", "1.3.0"],
  ["1.2.3", "patch", "1.2.4"],
  ["2.0.0-rc.1", "major", "2.0.0"],
  ["1.2.3-rc.1", "minor", "1.3.0"],
  ["1.2.3-rc.1", "patch", "1.2.3"],
])("%s goes by %s to %s", (from, step, to) => expect(nextVersion(from, step)).toBe(to));

test("a new version reaches all that a workspace requires of it", async () => {
  const root = (version: string) =>
    `[workspace]\nmembers = ["libs/*"]\n[workspace.dependencies]\nA = "acme/a@=${version}" # pinned\n`;
  const user = (version: string) =>
    manifest("b", `[dependencies]\nA = { path = "../a", version = "acme/a@${version}" }\n`);
  const project = sandbox({
    "wally.toml": root("1.0.0"),
    "libs/a/wally.toml": manifest("a"),
    "libs/b/wally.toml": user("1.0.0"),
    "libs/c/wally.toml": manifest("c", "[dependencies]\nA = { workspace = true }"),
  });
  expect(await project.run("version", "v2.0.0", "--project-path", "libs/a")).toMatchObject(OK);
  expect([project.read("wally.toml"), project.read("libs/b/wally.toml")]).toEqual([
    root("2.0.0"),
    user("2.0.0"),
  ]);
  expect((await project.run("version", "patch", "--workspace")).stdout).toBe(
    "acme/a 2.0.0 -> 2.0.1\nacme/b 1.0.0 -> 1.0.1\nacme/c 1.0.0 -> 1.0.1\n",
  );
  expect(await project.run("install", "--locked")).toMatchObject(OK);
  expect((await project.run("version", "1.2")).code).toBe(2);
});

test("a patch gives back any edit of text files, whatever their line endings", () => {
  const line = fc.constantFrom(
    "",
    "a",
    "é",
    "-- a/x",
    "++ b/x",
    "\\ b",
    "@@ -1 +1 @@",
    "diff --git",
    "\t",
    "a\rb",
  );
  const text = fc.array(line, { maxLength: 9 }).map((lines) => lines.join("\n"));
  const tree = fc.dictionary(fc.constantFrom("init.lua", "a b.lua", "src/é.lua", "b/a.lua"), text);
  fc.assert(
    fc.property(tree, tree, fc.boolean(), (old, now, isWindows) => {
      const contents = (files: object, isOld: (path: string) => boolean) =>
        new Map(
          Object.entries(files).map(([path, each]) => [
            path,
            Buffer.from(isWindows && isOld(path) ? each.replaceAll("\n", "\r\n") : each),
          ]),
        );
      const [before, after] = [old, now].map((files) =>
        contents(files, (path) => Boolean(old[path]?.includes("\n"))),
      );
      const patch = makePatch(before!, after!, "package");
      if (patch) applyPatch(before!, patch, "x.patch", "acme/x@1.0.0");
      expect(before).toEqual(after);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each([
  ["bad-patch", "--- /dev/null\n+++ b/../../outside.lua\n@@ -0,0 +1 @@\n+x\n"],
  ["bad-patch", "not a patch"],
  ["patch-does-not-fit", "--- a/absent.lua\n+++ b/absent.lua\n@@ -0,0 +1 @@\n+x\n"],
])("%s is refused", (code, text) => {
  expect(() => applyPatch(new Map(), text, "x.patch", "acme/x@1.0.0")).toThrow(
    expect.objectContaining({ code }),
  );
});

test("outdated and info mark a yanked version, and never offer it", async () => {
  const signal = (version: string, more = {}) => ({ name: "acme/signal", version, ...more });
  const game = await gameWith({ packages: [signal("1.0.0"), signal("1.1.0")] });
  await game.run("add", "acme/signal@1.0.0");
  game.registry.add(
    signal("1.1.0", { yanked: true }),
    signal("2.0.0", { deprecated: "Use events", dependencies: { Old: "acme/signal@1.0.0" } }),
    signal("3.0.0", { yanked: true }),
  );
  expect((await game.run("outdated")).stdout).toMatch(/1.1.0 \(yanked\) +1.0.0 +2.0.0/);
  expect((await game.run("info", "acme/signal")).stdout).toBe(`acme/signal@2.0.0
Deprecated  Use events
Realm       shared
Needs       Old = acme/signal@1.0.0
Versions    3.0.0 (yanked), 2.0.0, 1.1.0 (yanked), 1.0.0
`);
  const { stdout } = await game.run("info", "acme/signal@1.1.0", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ version: "1.1.0", yanked: true });
  expect((await game.run("info", "acme/absent")).stderr).toContain("error[no-such-package]");
});

test("prune takes only what no project has locked", async () => {
  const packages = ["a", "b", "c"].map((name) => ({ name: `acme/${name}`, version: "1.0.0" }));
  const game = await gameWith({ packages });
  game.write({ "other/wally.toml": game.manifest('[dependencies]\nC = "acme/c@1.0.0"') });
  await game.run("install", "--project-path", "other");
  await game.run("add", "acme/a", "acme/b");
  await game.run("remove", "B");
  expect((await game.run("prune", "--dry-run")).stdout).toBe("acme/b@1.0.0\n");
  rmSync(game.path("other"), { recursive: true });
  expect((await game.run("prune")).stdout).toBe("acme/b@1.0.0\nacme/c@1.0.0\n");
  rmSync(game.path("Packages"), { recursive: true });
  expect(await game.run("install", "--offline")).toMatchObject(OK);
  expect((await game.run("add", "acme/b", "--offline")).stderr).toContain("error[offline]");
});
