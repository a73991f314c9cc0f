import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../../registry/src/database/open";
import { startRegistry } from "../support/registry";
import {
  createStorage,
  operate,
  type Server,
  startServer,
  type TestStorage,
} from "../support/registry-server";

const PUBLIC_URL = ["--public-url", "http://127.0.0.1:1"];
const scratch = mkdtempSync(join(tmpdir(), "studless-clones-"));
let storage: TestStorage, server: Server, token: string;

beforeAll(async () => {
  vi.stubEnv("STUDLESS_HOME", join(scratch, "home"));
  vi.stubEnv("GIT_TERMINAL_PROMPT", "0");
  storage = await createStorage();
  token = await operate(storage, "token", "ci");
  server = await startServer(storage, ...PUBLIC_URL);
});
afterAll(async () => {
  await server.stop();
  await storage.remove();
  rmSync(scratch, { recursive: true, force: true });
});

async function git(folder: string, ...args: string[]) {
  const settings = ["-c", "credential.helper=", "-c", "transfer.fsckObjects=true"];
  const cwd = join(scratch, folder);
  return (await promisify(execFile)("git", [...settings, ...args], { cwd })).stdout.trim();
}

async function replica(...flags: string[]) {
  const started = await startServer(storage, ...flags);
  onTestFinished(async () => void (await started.stop()));
  return started;
}

async function publish(...ids: string[]) {
  for (const id of ids) expect((await server.publish(token, id)).status).toBe(200);
}

async function tipOf(from: Server) {
  const refs = await from.call("GET", "/index.git/info/refs?service=git-upload-pack");
  return /([\da-f]{40}) HEAD/.exec(await refs.text())![1]!;
}

function fetchOf(want: string, have?: string) {
  return Buffer.from(`0032want ${want}\n0000${have ? `0032have ${have}\n` : ""}0009done\n`);
}

async function packFrom(from: Server, body: Buffer, headers = {}) {
  const reply = await from.call("POST", "/index.git/git-upload-pack", { body, headers });
  const bytes = Buffer.from(await reply.arrayBuffer());
  expect(bytes.includes("PACK"), bytes.toString()).toBe(true);
  return bytes.subarray(bytes.indexOf("PACK"));
}

const versionsIn = (text: string) => [...text.matchAll(/"version":"(.*?)"/g)].map(([, v]) => v);

describe("through git", () => {
  test("an empty registry clones, with its config on main", async () => {
    await git("", "clone", server.index, "empty");
    expect(await git("empty", "branch", "--show-current")).toBe("main");
    expect(JSON.parse(readFileSync(join(scratch, "empty", "config.json"), "utf8"))).toEqual({
      api: "http://127.0.0.1:1/",
      fallback_registries: [],
    });
  });

  test.each([
    ["whole", []],
    ["shallow", ["--depth=1"]],
  ])("a %s clone follows publishes", async (name, depth) => {
    // Git sorts `config-x/`, `config.json` and `config/` in this order.
    await publish(`${name}/a@2.0.0`, `config/${name}@1.0.0`, `config-x/${name}@1.0.0`);
    await git("", "clone", ...depth, server.index, name);
    for (const [version, flags] of [
      ["1.0.0", depth],
      ["3.0.0", []],
    ] as const) {
      await publish(`${name}/a@${version}`);
      await git(name, "fetch", ...flags);
    }
    await git(name, "fsck", "--strict");
    const file = await git(name, "show", `origin/main:${name}/a`);
    expect(versionsIn(file)).toEqual(["2.0.0", "1.0.0", "3.0.0"]);
    const plain = await server.call("GET", `/index.git/studless/${name}/a`);
    expect(await plain.text()).toBe(`${file}\n`);
  });

  test("a new replica serves a commit that publishes have overtaken, and agrees on the next", async () => {
    await publish("race/a@1.0.0", "race/b@1.0.0");
    const advertised = await tipOf(server);
    const expected = await packFrom(server, fetchOf(advertised));
    await publish("race/a@1.1.0", "later/a@1.0.0");

    const other = await replica(...PUBLIC_URL);
    expect(await packFrom(other, fetchOf(advertised))).toEqual(expected);
    expect(await tipOf(other)).toBe(await tipOf(server));
    expect(await tipOf(other)).not.toBe(advertised);
  });

  test("a fetch after a publish carries five objects, and may be gzipped", async () => {
    await publish("small/a@1.0.0", "small/b@1.0.0");
    const held = await tipOf(server);
    await publish("small/a@1.0.1");
    const body = gzipSync(fetchOf(await tipOf(server), held));
    const pack = await packFrom(server, body, { "content-encoding": "gzip" });
    expect(pack.readUInt32BE(8)).toBe(5);
  });

  test("a file replaced long ago is dropped, and a client that holds it still catches up", async () => {
    const database = await openDatabase(storage.place);
    onTestFinished(() => database.destroy());
    await publish("aged/a@1.0.0");
    const old = await tipOf(server);
    await publish("aged/a@1.1.0");
    await database
      .updateTable("index_files")
      .set({ at: 1 })
      .where("package", "=", "aged/a")
      .execute();
    await publish("aged/a@1.2.0");

    const files = database.selectFrom("index_files").select("hash").where("package", "=", "aged/a");
    expect(await files.execute()).toHaveLength(2);
    const stale = await server.call("POST", "/index.git/git-upload-pack", { body: fetchOf(old) });
    expect(await stale.text()).toContain("Fetch again");
    const pack = await packFrom(server, fetchOf(await tipOf(server), old));
    expect(pack.readUInt32BE(8)).toBe(5);
  });

  test("a private index takes a token as the password, and fetching is no write", async () => {
    const closed = await replica("--private", "--write-limit", "0");
    await expect(git("", "clone", closed.index, "refused")).rejects.toThrow(/Username/);
    expect((await closed.call("GET", "/index.git/studless/config.json")).status).toBe(401);
    await git("", "clone", closed.index.replace("//", `//ci:${token}@`), "private");
    expect(await git("private", "show", "HEAD:config.json")).toContain(closed.origin);
  });

  test("what is not a fetch is refused", async () => {
    const post = (body: Buffer, headers = {}) =>
      server.call("POST", "/index.git/git-upload-pack", { body, headers });
    const gzip = { "content-encoding": "gzip" };
    for (const text of ["hello", "0002", "00ffwant", "000bwant x\n"])
      expect((await post(Buffer.from(text))).status, text).toBe(400);
    expect((await post(Buffer.from("0000"), gzip)).status).toBe(400);
    expect((await post(gzipSync(Buffer.alloc(2 ** 21)), gzip)).status).toBe(413);
    expect(await (await post(fetchOf("a".repeat(40)))).text()).toContain("ERR");
    const push = await server.call("GET", "/index.git/info/refs?service=git-receive-pack");
    expect(push.status).toBe(403);
  });
});

describe("through plain HTTP", () => {
  const get = (path: string, headers = {}) =>
    server.call("GET", `/index.git/studless/${path}`, { headers });

  test("a file is sent again only once it has changed", async () => {
    await publish("info/refs@1.0.0");
    const held = { "if-none-match": (await get("info/refs")).headers.get("etag")! };
    expect((await get("info/refs", held)).status).toBe(304);
    await publish("info/refs@1.0.1");
    expect(versionsIn(await (await get("info/refs", held)).text())).toEqual(["1.0.0", "1.0.1"]);
  });

  test("an unknown name is empty in a scope that exists, and missing in another", async () => {
    await publish("known/a@1.0.0");
    const reply = await get("known/b");
    expect([reply.status, await reply.text()]).toEqual([200, ""]);
    expect((await get("unknown/b")).status).toBe(404);
    expect(await (await get("config.json")).json()).toMatchObject({ studless: 1 });
  });
});

test("an upstream meets dependencies, but only in scopes that do not exist here", async () => {
  const packages = ["far/signal", "near/signal", "fresh/signal"].map((name) => ({
    name,
    version: "1.0.0",
  }));
  const upstream = await startRegistry({ packages });
  await publish("near/a@1.0.0");
  const front = await replica("--upstream", upstream.url.replace("//", "//ci:secret@"));
  const config = await front.call("GET", "/index.git/studless/config.json");
  expect(await config.json()).toMatchObject({ fallback_registries: [upstream.url] });

  const needing = (id: string, Signal: string) =>
    front.publish(token, id, { dependencies: { Signal } });
  expect((await needing("near/b@1.0.0", "far/signal@1.0.0")).status).toBe(200);
  expect((await needing("near/c@1.0.0", "near/signal@1.0.0")).status).toBe(400);
  expect((await needing("fresh/c@1.0.0", "fresh/signal@1.0.0")).status).toBe(403);
  expect((await needing("near/c@1.0.0", "far/signal@2.0.0")).status).toBe(400);
  upstream.add({ name: "far/signal", version: "2.0.0" });
  expect((await needing("near/c@1.0.0", "far/signal@2.0.0")).status).toBe(200);

  await upstream.stop();
  expect((await needing("near/d@1.0.0", "far/signal@1.0.0")).status).toBe(200);
  const refused = await needing("near/e@1.0.0", "far/other@1.0.0");
  expect(refused.status).toBe(424);
  const message = await refused.text();
  expect(message).toContain("upstream");
  expect(message).not.toContain("secret");
});
