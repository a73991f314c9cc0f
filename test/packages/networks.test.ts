// Installs on the networks and machines that teams really have.
import { spawn } from "node:child_process";
import dns from "node:dns";
import { once } from "node:events";
import fs, { existsSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { request } from "../../src/packages/network/http";
import { writeAtomically } from "../../src/support/atomic-write";
import { createRepository } from "../support/git";
import { sandbox } from "../support/sandbox";
import { gameWith } from "./game-support";
import {
  behindTls,
  has,
  PLAIN_NETWORK,
  socksProxy,
  sshServer,
  tunnelProxy,
} from "./network-support";
import { fetchOne, machine, registryWith, serve } from "./sources-support";

const packages = [{ name: "acme/a", version: "1.0.0" }];
const NEEDS_A = '[dependencies]\nA = "acme/a@1.0.0"';
const OK = { code: 0 };

function pretendWindows() {
  const platform = Object.getOwnPropertyDescriptor(process, "platform")!;
  Object.defineProperty(process, "platform", { value: "win32" });
  onTestFinished(() => void Object.defineProperty(process, "platform", platform));
}

describe.runIf(process.platform === "linux" && has("openssl"))("over HTTPS", () => {
  async function secureGame() {
    const game = await gameWith({ packages });
    const { origin, certificate } = await behindTls(game.registry.api);
    game.registry.index.commit({ "config.json": JSON.stringify({ api: origin }) });
    game.write({
      "wally.toml": game.manifest(NEEDS_A).replace(game.registry.url, `${origin}/index`),
    });
    const install = (env: object) =>
      game.runWith({ ...PLAIN_NETWORK, GIT_SSL_CAINFO: certificate, ...env }, "install");
    return { install, certificate, origin };
  }

  test("only an authority that the system knows is trusted", async () => {
    const { install, certificate } = await secureGame();
    expect((await install({})).stderr).toContain("error[untrusted]");
    expect(await install({ SSL_CERT_FILE: certificate })).toMatchObject(OK);
  });

  test.each([
    ["", tunnelProxy, ""],
    ["http://ana:p%40ss@", tunnelProxy, "ana:p@ss"],
    ["socks5://", socksProxy, ""],
    ["socks5h://", socksProxy, ""],
  ])("git and downloads go through the proxy %sHOST:PORT", async (prefix, startProxy, login) => {
    const { install, certificate } = await secureGame();
    const { host, tunnels } = await startProxy();
    const { stderr } = await install({
      NODE_EXTRA_CA_CERTS: certificate,
      HTTPS_PROXY: prefix + host,
    });
    expect(stderr).toContain("Installed 1 package");
    // Git comes first, and gives a password only when it is asked for one.
    expect(tunnels).toEqual(["", login]);
  });

  test("a redirect to an address without encryption is refused", async () => {
    const game = await gameWith({ packages });
    const redirect = await serve(({ url }, response) =>
      response.writeHead(302, { Location: new URL(url, game.registry.api).href }).end(),
    );
    const { origin, certificate } = await behindTls(redirect);
    game.registry.index.commit({ "config.json": JSON.stringify({ api: origin }) });
    const { stderr } = await game.runWith(
      { ...PLAIN_NETWORK, SSL_CERT_FILE: certificate },
      "add",
      "acme/a",
    );
    expect([stderr, game.registry.downloads()]).toEqual([
      expect.stringContaining("bad-redirect"),
      [],
    ]);
  });
});

test.runIf(process.platform !== "win32" && has("ssh-keygen"))(
  "an index and a dependency come over SSH, and a refusal is told without a prompt",
  async () => {
    const [game, ssh] = [await gameWith({ packages }), await sshServer()];
    const repository = createRepository(sandbox().root);
    repository.commit({ "wally.toml": game.manifest("", "net"), "init.lua": 'return "net"' });
    const manifest = game.manifest(
      `${NEEDS_A}\nNet = { git = "${ssh.origin}${repository.folder}" }`,
    );
    game.write({
      "wally.toml": manifest.replace(game.registry.url, ssh.origin + game.registry.index.folder),
    });
    expect(await game.tested({ GIT_SSH_COMMAND: ssh.wrongKey })).toContain("Permission denied");
    expect(await game.tested({ GIT_SSH_COMMAND: ssh.unknownHost })).toContain(
      "Host key verification failed",
    );
    expect(await game.tested({ GIT_SSH_COMMAND: ssh.trusted })).toBe(
      "Packages.A=acme/a@1.0.0 Packages.Net=net",
    );
  },
);

test.runIf(process.platform === "linux")(
  "a slow connection is not dropped for an address that fails",
  async () => {
    // While the server is stopped and its queue is full, a new connection waits for TCP to try again.
    const code = `const server = http.createServer((_, response) => response.end("slow"));
    server.listen({ port: 0, host: "127.0.0.1", backlog: 1 }, () => console.log(String(server.address().port)))`;
    const server = spawn(process.execPath, ["-e", code]);
    onTestFinished(() => void server.kill("SIGKILL"));
    const port = Number((await once(server.stdout, "data"))[0]);
    server.kill("SIGSTOP");
    await vi.waitUntil(
      () => /\) T /.test(fs.readFileSync(`/proc/${server.pid}/stat`, "utf8")),
      20_000,
    );
    await Promise.all(
      [1, 2].map(() =>
        once(
          connect(port, "127.0.0.1").on("error", () => {}),
          "connect",
        ),
      ),
    );

    const addresses = [
      { address: "127.0.0.1", family: 4 },
      { address: "::1", family: 6 },
    ];
    const lookup = vi.spyOn(dns, "lookup").mockImplementation((_, __, done) => {
      setTimeout(() => server.kill("SIGCONT"), 400);
      setImmediate(done, null, addresses);
    });
    onTestFinished(() => lookup.mockRestore());
    expect((await request(`http://localhost:${port}`, { retries: 0 })).body.toString()).toBe(
      "slow",
    );
  },
);

test("STUDLESS_TOKEN serves install and search, and never goes to a fallback", async () => {
  const fallback = await registryWith({ packages: [{ name: "other/b", version: "1.0.0" }] });
  const game = await gameWith({ packages, token: "secret", fallbacks: [fallback.url] });
  game.declare(`${NEEDS_A}\nB = "other/b@1.0.0"`);
  expect(await game.runWith({ STUDLESS_TOKEN: "secret" }, "install")).toMatchObject(OK);
  expect(fallback.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  await game.runWith({ STUDLESS_TOKEN: "secret" }, "search", "a");
  expect(game.registry.requests.at(-1)).toMatchObject({
    path: "/v1/package-search/?query=a",
    headers: { authorization: "Bearer secret" },
  });
});

test("a wait for a busy registry is told, and one of over a minute is not made", async () => {
  const waits = ["3600", "1"];
  const game = await gameWith({
    packages,
    intercept: ({ url }, response) =>
      url!.startsWith("/v1") &&
      waits.length > 0 &&
      Boolean(response.writeHead(429, { "Retry-After": waits.shift() }).end()),
  });
  game.declare(NEEDS_A);
  expect(await game.run("install")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("HTTP 429"),
  });
  expect(await game.run("install")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("is busy (HTTP 429). Trying again in 1 s"),
  });
});

test.each([200, 404])(
  "a web page with the status %i is not an answer about a package",
  async (status) => {
    const origin = await serve(({ url }, response) =>
      url.endsWith("config.json")
        ? response.end(JSON.stringify({ api: origin, studless: 1 }))
        : response.writeHead(status).end("\n<!DOCTYPE html><title>Sign in</title>"),
    );
    await expect(machine().open(`${origin}/index.git`).versionsOf("acme/a")).rejects.toThrow(
      /A web page came back/,
    );
  },
);

test("a name that Windows cannot hold is left out there, and installed elsewhere", async () => {
  const files = { "init.lua": "", "README.md:Zone.Identifier": "", "aux/a.lua": "" };
  const registry = await registryWith({ packages: [{ ...packages[0], files }] });
  const { open, warnings } = machine();
  const sources = open(registry.url);
  const [candidate] = await sources.versionsOf("acme/a");
  const names = async () => Object.keys((await fetchOne(sources, candidate)).texts);
  if (process.platform !== "win32")
    expect(await names()).toEqual(["wally.toml", ...Object.keys(files)]);
  pretendWindows();
  expect(await names()).toEqual(["wally.toml", "init.lua"]);
  expect(warnings).toEqual([expect.stringContaining("README.md:Zone.Identifier\naux/a.lua")]);
});

test("on Windows, a rename outlasts a program that holds the file", () => {
  const { path, read } = sandbox();
  const held = () => {
    throw Object.assign(new Error("held"), { errno: -1, code: "EPERM" });
  };
  const rename = vi
    .spyOn(fs, "renameSync")
    .mockImplementationOnce(held)
    .mockImplementationOnce(held);
  syncBuiltinESMExports();
  onTestFinished(() => (rename.mockRestore(), syncBuiltinESMExports()));
  pretendWindows();
  writeAtomically(path("wally.lock"), "whole");
  expect([read("wally.lock"), rename.mock.calls.length]).toEqual(["whole", 3]);
});

test("a home that takes no writes serves an install from its store", async () => {
  const game = await gameWith({ packages });
  game.declare(NEEDS_A);
  await game.run("install");
  // A file in a folder's place refuses even root.
  for (const name of ["links", "receipts", "store/v1/tmp"]) {
    rmSync(join(game.home, name), { recursive: true, force: true });
    writeFileSync(join(game.home, name), "");
  }
  rmSync(game.path("Packages"), { recursive: true });
  expect([(await game.run("install")).code, (await game.run("install")).code]).toEqual([0, 0]);
  expect([
    existsSync(game.path("Packages/A.lua")),
    existsSync(game.path(".studless-edits")),
  ]).toEqual([true, false]);
});
