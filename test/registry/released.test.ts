// The zip is a `--data` folder as that release wrote it, and the JSON is what it then answered.
import { join } from "node:path";
import AdmZip from "adm-zip";
import { expect, onTestFinished, test } from "vitest";
import { statusOf } from "../support/registry-fixture";
import { operate, startServer } from "../support/registry-server";
import { localStorage } from "../support/registry-storage";
import { execute, sandbox } from "../support/sandbox";
import recorded from "./released/0.1.0.json";

test("the data of 0.1.0 opens whole, and takes changes", async () => {
  const storage = localStorage();
  new AdmZip(join(import.meta.dirname, "released", "0.1.0.zip")).extractAllTo(storage.place.data!);
  const server = await startServer(storage, "--public-url", "https://packages.example.com");
  onTestFinished(() => server.stop().then(storage.remove));
  const { full: token, limited, revoked } = recorded.tokens;
  const textOf = async (path: string) => (await server.call("GET", path, { token })).text();

  for (const [path, answer] of Object.entries(recorded.answers))
    expect(await textOf(path), path).toBe(answer);
  expect(await operate(storage, "audit")).toBe(recorded.audit);
  expect(await operate(storage, "check")).toBe("Packages: 2. Versions: 4. Problems: 0");
  expect(await textOf("/package/acme/signal")).toMatch(/1 download.*<strong>fast<\/strong>/s);

  const me = await server.call("GET", "/v1/me", { token: limited });
  expect(await me.json()).toEqual({ user: "lead", readOnly: true, scopes: ["acme"] });
  expect(await statusOf(server.call("GET", "/v1/me", { token: revoked }))).toBe(401);
  const body = { user: "peer", password: "correct horse battery" };
  expect(await statusOf(server.call("POST", "/v1/login", { body }))).toBe(200);

  expect(await statusOf(server.publish(token, "acme/menu@1.0.0"))).toBe(409);
  expect(await statusOf(server.publish(token, "acme/menu@1.1.0"))).toBe(200);
  const clone = sandbox();
  expect((await execute("git", ["clone", server.index, "."], clone.path("."))).code).toBe(0);
  expect(clone.read("acme/signal")).toContain('"deprecated":"Use 1.1"');
});
