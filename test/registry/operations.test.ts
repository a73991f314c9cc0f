import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../../registry/src/database/open";
import { changeIndex } from "../../registry/src/database/revision";
import { sha256 } from "../../src/support/digest";
import { archiveOf, statusOf, useRegistry, versionsOf } from "../support/registry-fixture";
import { createStorage, operate, packageZip, startServer } from "../support/registry-server";
import { putInS3 } from "../support/registry-storage";

describe("a server", () => {
  const registry = useRegistry();

  test("reports its health, and counts requests by route", async () => {
    const { server } = registry;
    expect(await (await server.call("GET", "/health")).json()).toEqual({ status: "ok" });
    for (const name of ["acme/a", "acme/b"]) await versionsOf(server, name);
    expect(await (await server.call("GET", "/metrics")).text()).toContain(
      'seconds_count{method="GET",route="/v1/package-metadata/:scope/:name",status="404"} 2\n',
    );
    for (const line of server.log) expect(JSON.parse(line)).toHaveProperty("level");
  });

  test("is unhealthy while its database fails, and tells clients nothing of why", async () => {
    const { server, database } = registry;
    await database.schema.alterTable("index_state").renameTo("aside").execute();
    const health = await statusOf(server.call("GET", "/health"));
    const read = await server.call("GET", "/v1/package-metadata/acme/a");
    await database.schema.alterTable("aside").renameTo("index_state").execute();
    expect([health, read.status]).toEqual([503, 500]);
    expect(await read.text()).not.toContain("index_state");
    expect(await statusOf(server.call("GET", "/health"))).toBe(200);
  });

  test("refuses past each rate limit by itself, but never a health check", async () => {
    const limits = ["--read-limit", "3", "--write-limit", "2", "--sign-in-limit", "1"];
    const server = await startServer(registry.storage, ...limits);
    onTestFinished(async () => void (await server.stop()));
    const statuses = async (method: string, path: string) => {
      const seen = [];
      while (seen.length < 4) {
        // Without --trust-proxy, this header must not buy a new allowance.
        const headers = { "x-forwarded-for": `127.0.1.${seen.length}` };
        seen.push(await statusOf(server.call(method, path, { headers })));
      }
      return seen;
    };
    expect(await statuses("POST", "/v1/login")).toEqual([400, 429, 429, 429]);
    expect(await statuses("POST", "/v1/publish")).toEqual([401, 401, 429, 429]);
    expect(await statuses("GET", "/v1/owners/none")).toEqual([404, 404, 404, 429]);
    expect(await statuses("GET", "/health")).toEqual([200, 200, 200, 200]);
    const refused = await server.call("GET", "/v1/package-metadata/acme/a");
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await refused.json()).message).toContain("More than 3");
  });

  // Windows has no signal that a process can catch.
  test.skipIf(process.platform === "win32")("finishes its work when told to stop", async () => {
    const token = await registry.token("lead");
    const server = await startServer(registry.storage);
    await server.publish(token, "acme/early@1.0.0");
    await archiveOf(server, "acme/early@1.0.0");
    const headers = { authorization: `Bearer ${token}`, expect: "100-continue" };
    const upload = request(`${server.origin}/v1/publish`, {
      method: "POST",
      headers,
      agent: false,
    });
    await once(upload, "continue");
    const exitCode = server.stop();
    await vi.waitFor(() => expect(server.log.join()).toContain("stopping"), 30_000);
    upload.end(packageZip("acme/late@1.0.0"));
    const [response] = await once(upload, "response");
    expect([response.resume().statusCode, await exitCode]).toEqual([200, 0]);
    const rows = registry.database.selectFrom("packages").select(["name", "downloads"]);
    expect(await rows.orderBy("name").execute()).toEqual([
      { name: "acme/early", downloads: 1 },
      { name: "acme/late", downloads: 0 },
    ]);
  });
});

describe.runIf(process.env.STUDLESS_TEST_DATABASE_URL)("on PostgreSQL", () => {
  const registry = useRegistry();

  test("a connection lost in the middle of a publish fails only that publish", async () => {
    const { server, database } = registry;
    const token = await registry.token("lead");
    const dropWaiting = sql`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`;
    await changeIndex(database, async () => {
      const status = statusOf(server.publish(token, "acme/a@1.0.0"));
      const dropped = async () => (await dropWaiting.execute(database)).rows;
      await vi.waitFor(async () => expect(await dropped()).toHaveLength(1), 30_000);
      expect(await status).toBe(500);
    });
    expect(await statusOf(server.publish(token, "acme/a@1.0.0"))).toBe(200);
  });
});

describe("migrations", () => {
  const registry = useRegistry();

  test("run once, though several processes start on empty storage together", async () => {
    const storage = await createStorage();
    onTestFinished(storage.remove);
    await Promise.all(["a", "b", "c", "d"].map((user) => operate(storage, "token", user)));
    expect((await operate(storage, "audit")).match(/user-created/g)).toHaveLength(4);
  });

  test("that fail leave nothing behind, and run again", async () => {
    const storage = await createStorage();
    onTestFinished(storage.remove);
    const database = await openDatabase(storage.place);
    onTestFinished(() => database.destroy());
    // As before the second migration, but for one table that stands in the way of its last step.
    await sql`delete from kysely_migration where name >= '0002'`.execute(database);
    await database.schema.alterTable("tokens").dropColumn("resets_password").execute();
    const kept = ["users", "tokens", "scopes", "owners", "audit_log", "dependencies"];
    for (const { name } of await database.introspection.getTables())
      if (!kept.includes(name)) await database.schema.dropTable(name).execute();
    await expect(operate(storage, "check")).rejects.toThrow(/dependencies.* already exists/);
    await database.schema.dropTable("dependencies").execute();
    expect(await operate(storage, "check")).toContain("Problems: 0");
  });

  test("of a newer registry keep this one from starting", async () => {
    await sql`insert into kysely_migration values ('9999-later', '2999')`.execute(
      registry.database,
    );
    await expect(operate(registry.storage, "audit")).rejects.toThrow(/newer registry/);
  });
});

describe("check", () => {
  const registry = useRegistry();

  test("passes sound storage, and names each kind of damage", async () => {
    const { server, database, storage } = registry;
    const token = await registry.token("lead");
    const names = ["damaged", "missing", "size", "latest", "text", "needs", "unlisted", "empty"];
    for (const name of [...names, "git"]) await server.publish(token, `a/${name}@1.0.0`);
    expect(await operate(storage, "check")).toBe("Packages: 9. Versions: 9. Problems: 0");

    const checksum = sha256(packageZip("a/damaged@1.0.0"));
    const { data = "", s3Url } = storage.place;
    if (s3Url) await putInS3(`${s3Url}/${checksum}.zip`, "rot");
    else writeFileSync(join(data, "archives", checksum.slice(0, 2), `${checksum}.zip`), "rot");
    for (const damage of [
      sql`update versions set checksum = 'abc' where package = 'a/missing'`,
      sql`update versions set size = 1 where package = 'a/size'`,
      sql`update packages set latest = '2.0.0' where name = 'a/latest'`,
      sql`update packages set description = 'other' where name = 'a/text'`,
      sql`insert into dependencies values ('a/needs', 'a/text')`,
      sql`delete from index_files where package = 'a/git'`,
      sql`delete from packages where name = 'a/unlisted'`,
      sql`delete from versions where package = 'a/empty'`,
    ])
      await damage.execute(database);

    const { code, stdout } = await operate(storage, "check").catch((error) => error);
    expect(code).toBe(1);
    expect(stdout.trim().split("\n").sort()).toEqual([
      "Packages: 9. Versions: 8. Problems: 10",
      `a/damaged@1.0.0: its archive ${checksum} is damaged`,
      "a/empty: it is listed, but has no versions",
      "a/git: its file in the git index does not list its versions",
      "a/latest: its latest version is 1.0.0, not 2.0.0",
      "a/missing: its file in the git index does not list its versions",
      "a/missing@1.0.0: its archive abc is missing",
      "a/needs: its dependencies are not those of 1.0.0",
      "a/size@1.0.0: its archive does not have the stated 1 bytes",
      "a/text: its description is not that of 1.0.0",
      "a/unlisted: it has versions, but is not listed",
    ]);
  });
});
