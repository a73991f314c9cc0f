import { describe, expect, test } from "vitest";
import { createUser } from "../../registry/src/accounts/users";
import { sha256 } from "../../src/support/digest";
import { archiveOf, statusOf, useRegistry, versionsOf } from "../support/registry-fixture";
import { operate, packageZip } from "../support/registry-server";

const registry = useRegistry();

const status = (method: string, path: string, token?: string, body?: object) =>
  statusOf(registry.server.call(method, path, { token, body }));
const json = async (method: string, path: string, token?: string, body?: object) =>
  (await registry.server.call(method, path, { token, body })).json();
const publish = (token: string, id: string) => statusOf(registry.server.publish(token, id));
const mint = async (token: string, wishes: object) =>
  (await json("POST", "/v1/tokens", token, wishes)).token as string;

describe("a token", () => {
  test("is stored as its hash, and is in no list or log", async () => {
    const token = await operate(registry.storage, "token", "hashed");
    await publish(token, "hashed/a@1.0.0");
    const rows = await registry.database.selectFrom("tokens").selectAll().execute();
    expect(rows.map((row) => row.hash)).toContain(sha256(Buffer.from(token)));
    const listed = await json("GET", "/v1/tokens", token);
    expect(listed).toHaveLength(1);
    const audit = await operate(registry.storage, "audit");
    expect(JSON.stringify([rows, listed, audit, registry.server.log])).not.toContain(token);
  });

  test("for one scope claims no other, and one for reading claims none", async () => {
    const full = await registry.token("limited");
    const scoped = await mint(full, { scopes: ["limited"] });
    expect(await publish(scoped, "beyond/a@1.0.0")).toBe(403);
    expect(await publish(await mint(full, { readOnly: true }), "limited/a@1.0.0")).toBe(403);
    expect(await publish(scoped, "limited/a@1.0.0")).toBe(200);
    expect(await status("GET", "/v1/owners/beyond")).toBe(404);
  });

  test("expires after its days", async () => {
    const full = await registry.token("brief");
    const token = await mint(full, { days: 2, label: "brief" });
    expect(await status("GET", "/v1/me", token)).toBe(200);
    const [, { id, created_at, expires_at }] = await json("GET", "/v1/tokens", full);
    expect(expires_at - created_at).toBe(48 * 3600 * 1000);
    const past = { expires_at: Date.now() - 1 };
    await registry.database.updateTable("tokens").set(past).where("id", "=", id).execute();
    expect(await status("GET", "/v1/me", token)).toBe(401);
  });

  test("is revoked at once, and only by its own user", async () => {
    const token = await registry.token("leaver");
    const [{ id }] = await json("GET", "/v1/tokens", token);
    expect(await status("DELETE", `/v1/tokens/${id}`, await registry.token("other"))).toBe(404);
    expect(await status("DELETE", `/v1/tokens/${id}`, token)).toBe(200);
    expect(await publish(token, "leaver/a@1.0.0")).toBe(401);
  });

  test.each([{ days: 0 }, { days: "soon" }, { scopes: ["A b"] }, { label: "a\nb" }])(
    "is not made for %j",
    async (wishes) => {
      expect(await status("POST", "/v1/tokens", await registry.token("picky"), wishes)).toBe(400);
    },
  );

  test("is given for the right password only", async () => {
    const password = "correct horse";
    await createUser(registry.database, "test", "typist", password);
    const wrong = { user: "typist", password: "wrong horse" };
    expect(await status("POST", "/v1/login", undefined, wrong)).toBe(401);
    const { token } = await json("POST", "/v1/login", undefined, { user: "typist", password });
    expect(await json("GET", "/v1/me", token)).toMatchObject({ user: "typist" });
  });
});

test("the first to publish owns a scope, and can share it and leave it", async () => {
  const [lead, peer] = [await registry.token("lead"), await registry.token("peer")];
  expect(await publish(lead, "team/a@1.0.0")).toBe(200);
  expect(await publish(peer, "team/b@1.0.0")).toBe(403);
  expect(await status("DELETE", "/v1/owners/team/lead", lead)).toBe(409);
  expect(await status("PUT", "/v1/owners/team/nobody", lead)).toBe(404);
  expect(await status("PUT", "/v1/owners/team/peer", lead)).toBe(200);
  expect(await json("GET", "/v1/owners/team")).toEqual({ owners: ["lead", "peer"] });
  expect(await publish(peer, "team/b@1.0.0")).toBe(200);
  expect(await status("DELETE", "/v1/owners/team/lead", lead)).toBe(200);
  expect(await publish(lead, "team/a@1.0.1")).toBe(403);
});

test.each([
  ["PUT", "/v1/owners/odd/a%00b"],
  ["DELETE", "/v1/owners/odd/a%00b"],
  ["DELETE", "/v1/tokens/a%00b"],
])("%s %s finds nothing, whichever the database", async (method, path) => {
  const token = await registry.token("odd");
  await publish(token, "odd/a@1.0.0");
  expect(await status(method, path, token)).toBe(404);
});

test("a yanked version is marked, still downloads, and can come back", async () => {
  const token = await registry.token("yanker");
  for (const version of ["1.0.0", "1.1.0"]) await publish(token, `yank/a@${version}`);
  const yanks = async () => (await versionsOf(registry.server, "yank/a")).map((v) => v.yanked);
  expect(await yanks()).toEqual([undefined, undefined]);
  expect(await status("PUT", "/v1/yanked/yank/a/1.1.0", token)).toBe(200);
  expect(await yanks()).toEqual([true, undefined]);
  expect(await archiveOf(registry.server, "yank/a@1.1.0")).toEqual(packageZip("yank/a@1.1.0"));
  expect(await status("DELETE", "/v1/yanked/yank/a/1.1.0", token)).toBe(200);
  expect(await yanks()).toEqual([undefined, undefined]);
  expect(await status("PUT", "/v1/yanked/yank/a/9.0.0", token)).toBe(404);
  expect(await status("PUT", "/v1/yanked/yank/a/latest", token)).toBe(400);
});

test("a deprecation is for one version or for all", async () => {
  const token = await registry.token("elder");
  for (const version of ["1.0.0", "1.1.0"]) await publish(token, `old/a@${version}`);
  const notes = async () => (await versionsOf(registry.server, "old/a")).map((v) => v.deprecated);
  await status("PUT", "/v1/deprecated/old/a", token, { message: 'Use "b"' });
  expect(await notes()).toEqual(['Use "b"', 'Use "b"']);
  await status("DELETE", "/v1/deprecated/old/a/1.1.0", token);
  for (const message of ["", "\u001b[2J", "a".repeat(501)])
    expect(await status("PUT", "/v1/deprecated/old/a", token, { message })).toBe(400);
  expect(await notes()).toEqual([undefined, 'Use "b"']);
});

test("the audit log says who changed what, in order, and leaves refusals out", async () => {
  const token = await registry.token("scribe");
  await publish(token, "log/a@1.0.0");
  await publish(token, "log/a@1.0.0");
  await status("PUT", "/v1/yanked/log/a/1.0.0", token);
  await status("PUT", "/v1/deprecated/log/a", token, { message: "Gone" });
  await operate(registry.storage, "owner", "log", "scribe", "--remove");
  const lines = (await operate(registry.storage, "audit", "--last", "7")).split("\n");
  expect(lines.map((line) => JSON.parse(line)).map((e) => [e.actor, e.action, e.subject])).toEqual([
    ["(operator)", "user-created", "scribe"],
    ["(operator)", "token-created", "scribe"],
    ["scribe", "scope-claimed", "log"],
    ["scribe", "published", "log/a@1.0.0"],
    ["scribe", "yanked", "log/a@1.0.0"],
    ["scribe", "deprecated", "log/a"],
    ["(operator)", "owner-removed", "log"],
  ]);
});
