import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { stringify } from "smol-toml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startRegistry } from "../support/registry";
import { createStorage, operate, startServer } from "../support/registry-server";

// Only on Linux can Wally be kept out of the user's own folders by the environment alone.
const hasWally = process.platform === "linux" && spawnSync("wally", ["--version"]).status === 0;

async function team(...flags: string[]) {
  const home = mkdtempSync(join(tmpdir(), "studless-wally-"));
  vi.stubEnv("STUDLESS_HOME", join(home, "studless"));
  const storage = await createStorage();
  const token = await operate(storage, "token", "ci");
  const server = await startServer(storage, ...flags);
  onTestFinished(async () => {
    await server.stop();
    await storage.remove();
    rmSync(home, { recursive: true, force: true });
  });
  const env = { PATH: process.env.PATH, HOME: home, XDG_CACHE_HOME: join(home, "cache") };

  const project = (id: string, dependencies = {}) => {
    const cwd = join(home, id);
    const [name, version] = id.split("@");
    const manifest = { name, version, registry: server.index, realm: "shared" };
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, "wally.toml"), stringify({ package: manifest, dependencies }));
    writeFileSync(join(cwd, "init.lua"), `return "${id}"\n`);
    return {
      wally: (...args: string[]) => promisify(execFile)("wally", args, { cwd, env }),
      has: (folder: string) => existsSync(join(cwd, "Packages", "_Index", folder)),
      read: (path: string) => readFileSync(join(cwd, "Packages", "_Index", path), "utf8"),
    };
  };
  return { home, token, server, project };
}

describe.skipIf(!hasWally)("the real Wally", () => {
  test.each([
    ["an open", []],
    ["a private", ["--private"]],
  ])("logs in, publishes and installs with %s registry", async (_, flags) => {
    const { home, token, server, project } = await team(...flags);
    if (flags.length > 0) {
      writeFileSync(join(home, ".gitconfig"), "[credential]\nhelper = store\n");
      const login = server.origin.replace("//", `//ci:${token}@`);
      writeFileSync(join(home, ".git-credentials"), `${login}\n`);
    }
    const signal = project("acme/signal@1.0.0");
    await signal.wally("login", "--token", token);
    await signal.wally("publish");
    await project("acme/menu@1.0.0", { Signal: "acme/signal@1.0.0" }).wally("publish");

    const game = project("acme/game@0.1.0", { Menu: "acme/menu@1.0.0" });
    await game.wally("install");
    expect(game.read("acme_signal@1.0.0/signal/init.lua")).toBe('return "acme/signal@1.0.0"\n');

    await project("acme/signal@1.1.0").wally("publish");
    // Wally knows nothing of yanks, and must not stumble over our mark of one.
    const yank = await server.call("PUT", "/v1/yanked/acme/signal/1.1.0", { token });
    expect(yank.ok).toBe(true);
    const next = project("acme/game@0.2.0", { Menu: "acme/menu@1.0.0" });
    await next.wally("install");
    expect(next.has("acme_signal@1.1.0")).toBe(true);
  });

  test("takes from the upstream only the names that the registry lacks", async () => {
    const upstream = await startRegistry({
      packages: [{ name: "far/signal", version: "1.0.0" }],
    });
    onTestFinished(() => upstream.stop());
    const { token, server, project } = await team("--upstream", upstream.url);
    const dependencies = { Signal: "far/signal@1.0.0" };
    await server.publish(token, "acme/menu@1.0.0", { dependencies });
    upstream.add({ name: "acme/menu", version: "1.9.0" });

    await project("acme/game@0.1.0", { Menu: "acme/menu@1.0.0" }).wally("install");
    expect(upstream.downloads()).toEqual(["far/signal/1.0.0"]);
  });
});
