import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { execute, sandbox, STUDLESS } from "../support/sandbox";
import { type Call, manifest, scriptedRegistry, textsIn } from "./publishing-support";

const WORKSPACE = '[workspace]\nmembers = ["libs/*"]';
const nameIn = ({ body }: Call) => /acme\/(\w+)/.exec(textsIn(body)["wally.toml"]!)?.[1];

test("the token comes from the flag, then the environment, then the saved ones", async () => {
  const { url, calls } = await scriptedRegistry();
  const project = sandbox({ "wally.toml": manifest("signal", "", url), "init.lua": "return 1" });
  const env = { ...project.env, STUDLESS_TOKEN: "from-env" };
  expect((await project.run("publish")).stderr).toContain("error[login-needed]");
  await project.run("login", "--token", "from-file");
  await execute(process.execPath, [STUDLESS, "publish", "--token", "from-flag"], project.root, env);
  await execute(process.execPath, [STUDLESS, "publish"], project.root, env);
  expect(await project.run("publish")).toMatchObject({ code: 0 });

  const tokens = calls.map(({ headers }) => headers.authorization);
  expect(tokens).toEqual(["Bearer from-flag", "Bearer from-env", "Bearer from-file"]);
  expect(calls[0]).toMatchObject({ url: "/v1/publish", headers: { "wally-version": "0.3.2" } });
  expect(textsIn(calls[0]!.body)["init.lua"]).toBe("return 1");
});

test("a refusal fails with the server's words, less the token", async () => {
  const { url } = await scriptedRegistry(() => [401, { message: "hunter2 may not write here" }]);
  const project = sandbox({ "wally.toml": manifest("signal", "", url), "init.lua": "" });
  const { code, stderr } = await project.run("publish", "--token", "hunter2");
  expect([code, stderr]).toEqual([1, expect.stringContaining("HTTP 401: *** may not write here")]);
});

test.each([
  ["private-package", "private = true", {}],
  ["manifest-left-out", 'exclude = ["**"]', {}],
  ["package-too-large", "", { "noise.bin": randomBytes(2 * 2 ** 20) }],
  ["doubtful-privacy", "Privat = true", {}],
  ["doubtful-privacy", "[place]\nprivate = true", {}],
  ["no-script", 'exclude = ["src/*"]', { "default.project.json": { tree: { $path: "src" } } }],
  ["path-left-out", "", { "default.project.json": { tree: { $path: "out" } } }],
  ["place-as-package", "", { "default.project.json": { tree: { $className: "DataModel" } } }],
  ["secret-in-script", "", { "src/key.lua": `return "ghp_${"x".repeat(36)}"` }],
])("%s is refused before sending", async (error, settings, files) => {
  const { url, calls } = await scriptedRegistry();
  const project = sandbox({
    "wally.toml": manifest("signal", settings, url),
    "src/init.lua": "",
    ...files,
  });
  const { code, stderr } = await project.run("publish", "--token", "hunter2");
  expect([code, stderr, calls]).toEqual([1, expect.stringContaining(`error[${error}]`), []]);
});

test("a script that does not parse is refused with its line, and none is run", async () => {
  const { url } = await scriptedRegistry();
  const project = sandbox({
    "wally.toml": manifest("signal", "", url),
    "default.project.json": { tree: { $path: "src" } },
    "src/init.luau": 'error("ran")',
    "src/Broken.luau": "local a = 1\nlocal = 2",
    "templates/unmapped.luau": "{{ name }}",
  });
  expect((await project.run("publish", "--dry-run")).stderr).toMatch(
    /do not parse\n {2}src\/Broken.luau:2: Expected identifier.*\n\n/,
  );
});

test("changes that are not committed are refused, unless that is asked for", async () => {
  const { url } = await scriptedRegistry();
  const project = sandbox({
    "lib/wally.toml": manifest("signal", 'exclude = ["notes.md"]', url),
    "lib/init.lua": "",
    "lib/gone.lua": "",
  });
  const git = (...args: string[]) => execute("git", args, project.root, project.env);
  const publish = (...flags: string[]) =>
    project.run("publish", "--dry-run", "--project-path", "lib", ...flags);
  await git("init");
  await git("add", ".");
  await git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Start");
  project.write({ "elsewhere.lua": "", "lib/notes.md": "" });
  expect((await publish()).code).toBe(0);
  project.write({ "lib/init.lua": "return 1", "lib/new.lua": "" });
  await git("rm", "lib/gone.lua");
  expect((await publish()).stderr).toContain(
    "not committed\n  gone.lua\n  init.lua\n  new.lua\n\n",
  );
  expect((await publish("--allow-dirty")).code).toBe(0);
});

test("a workspace goes out in dependency order, less private and published members", async () => {
  const packages = [{ name: "acme/old", version: "1.2.0" }];
  const { url, calls } = await scriptedRegistry(undefined, { packages });
  const project = sandbox({
    "wally.toml": WORKSPACE,
    "libs/a/wally.toml": manifest("a", '[dependencies]\nB = { path = "../b" }', url),
    "libs/b/wally.toml": manifest("b", '[server-dependencies]\nC = "acme/c@1.0.0"', url),
    "libs/c/wally.toml": manifest("c", '[dev-dependencies]\nA = { path = "../a" }', url),
    ...Object.fromEntries([..."abc"].map((name) => [`libs/${name}/init.lua`, ""])),
    "libs/game/wally.toml": manifest("game", "private = true", url),
    "libs/old/wally.toml": manifest("old", "", url),
  });
  const rehearsal = await project.run(
    "publish",
    "--dry-run",
    "--workspace",
    "--project-path",
    "libs/a",
  );
  expect([rehearsal.stderr.match(/Would publish/g)?.length, calls]).toEqual([3, []]);
  expect((await project.run("publish", "--project-path", "libs/old")).stderr).toContain(
    "version-taken",
  );
  expect(await project.run("publish", "--token", "hunter2")).toMatchObject({ code: 0 });
  expect(calls.map(nameIn)).toEqual(["c", "b", "a"]);

  project.write({
    "libs/c/wally.toml": manifest("c", '[dependencies]\nA = { path = "../a" }', url),
  });
  expect((await project.run("publish")).stderr).toContain("acme/a -> acme/b -> acme/c -> acme/a");
});

test("one given token is never sent to two registries", async () => {
  const [first, second] = [await scriptedRegistry(), await scriptedRegistry()];
  const project = sandbox({
    "wally.toml": WORKSPACE,
    "libs/a/wally.toml": manifest("a", "", first.url),
    "libs/b/wally.toml": manifest("b", "", second.url),
    "libs/a/init.lua": "",
    "libs/b/init.lua": "",
  });
  expect((await project.run("publish", "--token", "hunter2")).stderr).toContain("token-for-many");
  expect([...first.calls, ...second.calls]).toEqual([]);
});

test("search escapes the query, strips control characters and sends no other registry's token", async () => {
  const { url, calls } = await scriptedRegistry(() => [
    200,
    [
      {
        scope: "acme",
        name: "signal",
        versions: ["1.0.0", "2.0.0"],
        description: "Fast\x1b\x9b\nevents\u202e",
      },
      { scope: "acme", name: "bare", versions: [], description: null },
    ],
  ]);
  const project = sandbox({ "wally.toml": manifest("game", "", url) });
  await project.run("login", "--api", "http://127.0.0.1/", "--token", "hunter2");
  const { stdout } = await project.run("search", "a&b=#c");
  expect(stdout).toBe("acme/signal@2.0.0 (1.0.0)\n    Fast events\nacme/bare\n");
  expect(calls[0]!.url).toBe("/v1/package-search/?query=a%26b%3D%23c");
  expect(calls[0]!.headers.authorization).toBeUndefined();
});
