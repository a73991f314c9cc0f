import { cpSync, existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { bin } from "../package.json";
import { hasNativeBinary, nativeBinaryPath } from "../src/support/native-binary";
import { packageRoot } from "../src/support/paths";
import { picture, WHITE } from "./preview/support";
import { installPackedTool } from "./support/packed";
import { useRegistry } from "./support/registry-fixture";
import { execute, sandbox, VMS } from "./support/sandbox";

const registry = useRegistry();

/** On TestEZ, which the templates do not use and the tool must also bring. */
const GREETER_SPEC = `
local Greeter = require(game.ReplicatedStorage.Packages.Greeter)

return function()
	it("greets with the package and what that depends on", function()
		expect(Greeter.greet("world")).to.equal("Hello, world!")
		expect(Greeter.dependency).to.equal("acme/words@1.0.0")
	end)
end`;

test("the packed tool leads from an empty folder to a published package and a tested game", async () => {
  const installed = await installPackedTool();
  const caches = readdirSync(join(installed, "dist", "cli")).filter((name) => /\.v8/.test(name));
  expect(caches).toEqual([]);
  expect(readdirSync(join(installed, "..", ".bin"))).toContain("studless");

  // Each has a home of its own, so no store or token is shared.
  const [author, developer, teammate] = [sandbox(), sandbox(), sandbox()];
  const studless = async (box: typeof author, folder: string, ...args: string[]) => {
    const command = [join(installed, bin.studless), ...args];
    const outcome = await execute(process.execPath, command, box.path(folder), box.env);
    expect(outcome.code, `studless ${args.join(" ")}\n${outcome.stdout}${outcome.stderr}`).toBe(0);
    return outcome;
  };
  const ourRegistry = ["--registry", registry.server.index];
  const token = await registry.token("author");
  expect((await registry.server.publish(token, "acme/words@1.0.0")).ok).toBe(true);

  // A package is started, given a dependency, tested and published.
  await studless(author, ".", "init", "greeter", "--template", "package", ...ourRegistry);
  await studless(author, "greeter", "add", "acme/words");
  author.write({
    "greeter/src/init.luau": author
      .read("greeter/src/init.luau")
      .replace("= {}", "= { dependency = require(script.Parent.Words) }"),
  });
  expect((await studless(author, "greeter", "test")).stdout).toContain("1 passed (1)");
  await studless(author, "greeter", "login", "--token", token);
  const { stderr: published } = await studless(author, "greeter", "publish");
  const [, name = ""] = /^Published (\S+\/greeter)@0\.1\.0/.exec(published) ?? [];
  expect(name, published).not.toBe("");

  // A game is started elsewhere, and takes it.
  await studless(developer, ".", "init", "--template", "game", ...ourRegistry);
  expect(developer.read(".gitignore")).toContain("/Packages");
  expect(developer.read(".github/workflows/studless.yml")).toContain("studless test");
  await studless(developer, ".", "add", name);
  const shipped = readdirSync(developer.path("Packages"), { recursive: true }).join("\n");
  expect(shipped).toContain("init.luau");
  expect(shipped).not.toContain(".spec");
  developer.write({ "src/shared/Greeter.spec.luau": GREETER_SPEC });
  const { stdout, stderr } = await studless(developer, ".", "test", "--vm", VMS[0]!);
  expect(stdout).toContain("3 passed (3)");
  expect(stdout).toContain(`${VMS[0]} VM`);
  expect(stderr).toBe("");

  if (hasNativeBinary()) {
    const binary = join(installed, relative(packageRoot, nativeBinaryPath));
    if (process.platform !== "win32") expect(statSync(binary).mode & 0o111).toBe(0o111);
    rmSync(binary);
  }

  // A teammate, on a platform with no binary, gets what git would keep of the game.
  const git = (...args: string[]) => execute("git", args, developer.root, developer.env);
  await git("init");
  const kept = await git("ls-files", "--others", "--exclude-standard");
  for (const file of kept.stdout.trim().split("\n")) {
    cpSync(developer.path(file), teammate.path(file));
  }
  expect(existsSync(teammate.path("Packages"))).toBe(false);
  const first = await studless(teammate, ".", "test", "--ci", "--maxWorkers", "1");
  expect(first.stdout).toContain("3 passed (3)");
  expect(first.stdout).toContain("wasm VM");
  expect(first.stderr.match(/slower wasm VM/g)).toHaveLength(1);
  expect(teammate.read("wally.lock")).toBe(developer.read("wally.lock"));

  const drawn = await studless(teammate, ".", "preview", "src", "--viewport", "300x100");
  expect(drawn.stderr).not.toContain("slower wasm VM");
  const button = picture(teammate.path("previews/Counter.png"));
  expect(button.at(40, 50)).toBe("006edc");
  expect(button.find(WHITE)).not.toEqual([]);
}, 240_000);
