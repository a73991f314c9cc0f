// Who can read, who can take a name, and taking back what leaked.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openArchives } from "../../registry/src/archives/archives";
import { checkAudience } from "../../registry/src/cli/audience";
import { sha256 } from "../../src/support/digest";
import { startRegistry } from "../support/registry";
import { statusOf, useRegistry, versionsOf } from "../support/registry-fixture";
import { createStorage, operate, packageZip, startServer } from "../support/registry-server";
import { execute, sandbox } from "../support/sandbox";

const registry = useRegistry();

function setVariables(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

async function serve(...flags: string[]) {
  const server = await startServer(registry.storage, ...flags);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

describe("starting", () => {
  test.each([
    [{ OPEN_SIGNUP: "false", PRIVATE: "0", TRUST_PROXY: "" }, [404, 200], "http:"],
    [{ OPEN_SIGNUP: "TRUE", PRIVATE: "off", TRUST_PROXY: "1" }, [200, 200], "https:"],
    [{ OPEN_SIGNUP: "No", PRIVATE: "yes", TRUST_PROXY: "False" }, [401, 401], "http:"],
  ])("switches go by their values: %j", async (values, statuses, scheme) => {
    for (const [name, value] of Object.entries(values))
      setVariables({ [`STUDLESS_REGISTRY_${name}`]: value });
    const { call } = await serve();
    const paths = ["/sign-up", "/search"];
    expect(await Promise.all(paths.map((path) => statusOf(call("GET", path))))).toEqual(statuses);
    const headers = { "x-forwarded-proto": "https" };
    const token = await registry.token("lead");
    const config = await call("GET", "/index.git/studless/config.json", { token, headers });
    expect(new URL((await config.json()).api).protocol).toBe(scheme);
  });

  test.each([
    [["--private", "--open-signup"], {}, "anybody could make an account"],
    [["--host", "0.0.0.0"], {}, "Pass `--private` to demand a token, or `--public`"],
    [[], { STUDLESS_REGISTRY_PRIVATE: "ture" }, "STUDLESS_REGISTRY_PRIVATE cannot be `ture`"],
  ])("is refused with %j and %j", async (flags, variables, cause) => {
    setVariables(variables);
    // With nowhere to keep data, a registry that failed to refuse would still not listen.
    const nowhere = { ...registry.storage, flags: [] };
    await expect(operate(nowhere, "serve", ...flags)).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  test("only loopback needs no word on who may read", () => {
    for (const host of ["localhost", "127.0.0.1", "127.8.0.1", "::1", "::ffff:127.0.0.1"])
      expect(() => checkAudience({ host })).not.toThrow();
    for (const host of ["", "0", "::", "192.0.2.1", "127.0.0.1.example.com"]) {
      expect(() => checkAudience({ host })).toThrow("nothing says who may read");
      expect(() => checkAudience({ host, public: true })).not.toThrow();
      expect(() => checkAudience({ host, private: true })).not.toThrow();
    }
    expect(() => checkAudience({ host: "::", public: true, private: true })).toThrow("both");
  });
});

test("a scope of the upstream, or of its fallback, is the operator's to give", async () => {
  setVariables({ STUDLESS_HOME: sandbox().home });
  const far = await startRegistry({ packages: [{ name: "far/signal", version: "1.0.0" }] });
  const storage = await createStorage();
  const near = await startServer(storage, "--upstream", far.url);
  onTestFinished(() => near.stop().then(storage.remove));
  await near.publish(await operate(storage, "token", "other"), "near/signal@1.0.0");
  const front = await serve("--upstream", near.index);
  const token = await registry.token("newcomer");

  for (const id of ["far/signal@1.0.1", "far/other@1.0.0", "near/other@1.0.0"]) {
    const refused = await front.publish(token, id);
    expect([refused.status, await refused.text()]).toEqual([
      403,
      expect.stringContaining("exists in the upstream registry"),
    ]);
  }
  expect(await statusOf(front.call("GET", "/index.git/studless/far/signal"))).toBe(404);
  expect(await statusOf(front.publish(token, "fa/signal@1.0.0"))).toBe(200);
  await operate(registry.storage, "owner", "far", "newcomer");
  expect(await statusOf(front.publish(token, "far/signal@1.0.1"))).toBe(200);

  await far.stop();
  expect(await statusOf(front.publish(token, "unsure/signal@1.0.0"))).toBe(424);
});

test("a removed version is gone from everywhere, and its number stays taken", async () => {
  const { server, storage } = registry;
  const token = await registry.token("lead");
  const leak = { fields: { description: "hunter2" }, files: { "README.md": "hunter2" } };
  await server.publish(token, "acme/keys@1.0.0");
  for (const id of ["acme/keys@1.1.0", "acme/only@1.0.0"]) await server.publish(token, id, leak);
  const old = sandbox({ "acme/only/1.0.0.zip": packageZip("acme/only@1.0.0", leak) });
  const clone = async (name: string) => {
    await execute("git", ["clone", server.index, name], old.path("."));
    return old.read(`${name}/acme/keys`) + old.read(`${name}/acme/only`);
  };
  const paths = ["/v1/package-search?query=acme", "/search?q=acme"].concat(
    ...["/v1/package-metadata", "/index.git/studless", "/package"].map((route) =>
      ["keys", "only"].map((name) => `${route}/acme/${name}`),
    ),
  );
  const leaking = async () => {
    const texts = await Promise.all(
      paths.map(async (path) => (await server.call("GET", path)).text()),
    );
    return paths.filter((_, at) => texts[at].includes("hunter2"));
  };
  expect([await leaking(), await clone("before")]).toEqual([
    paths,
    expect.stringContaining("hunter2"),
  ]);

  // The repeat stands for a run that was cut off.
  for (const id of ["acme/keys@1.1.0", "acme/only@1.0.0", "acme/only@1.0.0"])
    await operate(storage, "remove", id);
  await operate(storage, "import", old.path("before"), "--archives", old.path("."));
  expect([await leaking(), await clone("after")]).toEqual([
    [],
    expect.not.stringContaining("hunter2"),
  ]);
  expect(await statusOf(server.call("GET", "/v1/package-contents/acme/keys/1.1.0"))).toBe(410);
  const checksum = sha256(packageZip("acme/keys@1.1.0", leak));
  expect(await openArchives(storage.place).get(checksum)).toBeUndefined();

  for (const id of ["acme/keys@1.1.0", "acme/keys@1.1.0+again", "acme/only@1.0.0"])
    expect(await (await server.publish(token, id)).text()).toContain("its number stays taken");
  await server.publish(token, "acme/only@1.0.1");
  expect(await versionsOf(server, "acme/only")).toMatchObject([{ package: { version: "1.0.1" } }]);
  expect(await operate(storage, "check")).toContain("Problems: 0");
  await expect(operate(storage, "remove", "acme/keys@9.0.0")).rejects.toThrow("There is no");
  await expect(operate(storage, "remove", "acme/keys")).rejects.toThrow(
    "does not name one version",
  );
});
