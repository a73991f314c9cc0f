import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { sha256 } from "../../src/support/digest";
import {
  archiveOf,
  NO_WRITE_LIMIT,
  statusOf,
  useRegistry,
  versionsOf,
} from "../support/registry-fixture";
import { operate, packageZip, type Server, startServer } from "../support/registry-server";

const range = (length: number) => Array.from({ length }, (_, index) => index);

/** As Wally would find them, in a clone of the index. */
async function versionsInGit(server: Server, names: string[]) {
  const clone = mkdtempSync(join(tmpdir(), "studless-clone-"));
  onTestFinished(() => rmSync(clone, { recursive: true, force: true }));
  await promisify(execFile)("git", ["clone", server.index, clone]);
  return names
    .flatMap((name) => readFileSync(join(clone, name), "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line).package)
    .map(({ name, version }) => `${name}@${version}`);
}

describe("with two replicas", () => {
  const registry = useRegistry();

  /** Sends each upload at once, to the replicas in turn. */
  async function race(uploads: { token: string; body: Buffer }[]) {
    const replicas = [registry.server, await startServer(registry.storage, ...NO_WRITE_LIMIT)];
    onTestFinished(async () => void (await replicas[1].stop()));
    const statuses = await Promise.all(
      uploads.map((upload, at) => statusOf(replicas[at % 2].call("POST", "/v1/publish", upload))),
    );
    return { replicas, statuses, winner: statuses.indexOf(200) };
  }

  test("50 racing publishes of one version have one winner, whose archive both serve", async () => {
    const token = await registry.token("lead");
    const id = "race/flag@1.0.0";
    const bodies = range(50).map((at) => packageZip(id, { files: { "init.lua": `return ${at}` } }));
    const { replicas, statuses, winner } = await race(bodies.map((body) => ({ token, body })));
    expect(statuses.toSorted()).toEqual([200, ...Array(49).fill(409)]);
    for (const replica of replicas) {
      expect(await archiveOf(replica, id)).toEqual(bodies[winner]);
      expect(await versionsOf(replica, "race/flag")).toMatchObject([
        { checksum: sha256(bodies[winner]) },
      ]);
    }
    // Each has the package cached by now.
    await replicas[0].call("PUT", "/v1/yanked/race/flag/1.0.0", { token });
    expect(await versionsOf(replicas[1], "race/flag")).toMatchObject([{ yanked: true }]);
  });

  test("users racing for a scope leave it one owner", async () => {
    const uploads = [];
    for (const at of range(10))
      uploads.push({
        token: await registry.token(`u${at}`),
        body: packageZip(`land/p${at}@1.0.0`),
      });
    const { statuses, winner } = await race(uploads);
    expect(statuses.toSorted()).toEqual([200, ...Array(9).fill(403)]);
    const owners = await registry.server.call("GET", "/v1/owners/land");
    expect(await owners.json()).toEqual({ owners: [`u${winner}`] });
  });
});

describe("killed 50 times during publishes", () => {
  const registry = useRegistry();
  const NAMES = ["crash/a", "crash/b", "crash/c"];

  /** Publishes on every name until the kill, which comes a little later from round to round. */
  async function publishUntilKilled(server: Server, token: string, round: number) {
    const acknowledged: string[] = [];
    let killed: Promise<unknown> | undefined;
    const keepPublishing = async (name: string) => {
      for (let patch = 0; ; patch++) {
        const id = `${name}@1.${round}.${patch}`;
        const response = await server.publish(token, id).catch(() => undefined);
        if (!response) return;
        expect(response.status).toBe(200);
        acknowledged.push(id);
        // The names take turns to set off the kill, or on a slow machine one might never get through.
        if (name !== NAMES[round % NAMES.length]) continue;
        killed ??= sleep(round % 17).then(() => server.stop("SIGKILL"));
      }
    };
    await Promise.all(NAMES.map(keepPublishing)).finally(() => killed ?? server.stop("SIGKILL"));
    return acknowledged;
  }

  test("it loses none that it acknowledged", async () => {
    const { storage } = registry;
    const token = await registry.token("lead");
    // With nobody else connected, each start has to recover SQLite's log.
    await registry.server.stop();
    await registry.database.destroy();
    const acknowledged = [];
    for (const round of range(50)) {
      const server = await startServer(storage, ...NO_WRITE_LIMIT);
      acknowledged.push(...(await publishUntilKilled(server, token, round)));
    }
    expect(acknowledged.length).toBeGreaterThanOrEqual(50);

    const server = (registry.server = await startServer(storage));
    const listed = [];
    for (const name of NAMES)
      for (const each of await versionsOf(server, name))
        listed.push(`${name}@${each.package.version}`);
    expect(listed).toEqual(expect.arrayContaining(acknowledged));
    for (const id of listed)
      expect(sha256(await archiveOf(server, id))).toBe(sha256(packageZip(id)));
    expect((await versionsInGit(server, NAMES)).sort()).toEqual(listed.sort());
    expect(await operate(storage, "check")).toContain(`Versions: ${listed.length}. Problems: 0`);
    const audit = await operate(storage, "audit", "--last", "1000000");
    expect(audit.match(/"published"/g)).toHaveLength(listed.length);
  });
});
