// PostgreSQL and S3 as they are on a real network. Every server here is the test's own, on loopback.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import lockfile from "../../package-lock.json";
import manifest from "../../package.json";
import registryManifest from "../../registry/package.json";
import { openDatabase } from "../../registry/src/database/open";
import { packageRoot } from "../../src/support/paths";
import { archiveOf, statusOf } from "../support/registry-fixture";
import { createStorage, operate, packageZip, startServer } from "../support/registry-server";
import { localStorage } from "../support/registry-storage";
import { listenForTest, makeCertificate } from "../support/registry-tls";
import { sandbox } from "../support/sandbox";

test("SQLite's driver is installed everywhere, with its binaries and no script of its own", () => {
  const driver = "node_modules/@photostructure/sqlite";
  const scripted = Object.entries(lockfile.packages).filter(
    ([path, entry]) => path !== "" && "hasInstallScript" in entry && !("dev" in entry),
  );
  // Its script only compiles where it has no binary, and this checkout forbids it as npm 12 does.
  expect(scripted.map(([path]) => path)).toEqual([driver]);
  expect(manifest.allowScripts["@photostructure/sqlite"]).toBe(false);
  expect(lockfile.packages[driver]).not.toHaveProperty("optional");
});

test("the registry's package names every package that its bundle loads", () => {
  const bundle = readFileSync(join(packageRoot, "registry", "dist", "cli", "main.js"), "utf8");
  const loads = bundle.matchAll(/\b(?:require|loadPackage)\("(?!node:)((?:@[^/"]+\/)?[^/"]+)/g);
  const loaded = [...loads].map(([, name]) => name);
  expect(loaded).toContain("fastify");
  expect(loaded.filter((name) => !(name in registryManifest.dependencies))).toEqual([]);
});

describe("a bucket", () => {
  /** It also hands out keys at `/keys`, as a container's agent does. Each soon expires. */
  async function startBucket() {
    const bucket = {
      origin: "",
      keys: [] as string[],
      faults: [] as (number | "drop")[],
      refusal: 0,
    };
    const objects = new Map<string, Buffer>();
    let issued = 0;
    const server = createHttpServer(async (request, response) => {
      const { url = "", method, headers } = request;
      if (url === "/keys") {
        const Expiration = new Date(Date.now() + 60_000).toISOString();
        const keys = {
          AccessKeyId: `role${++issued}`,
          SecretAccessKey: "s",
          Token: "t",
          Expiration,
        };
        return response.setHeader("content-type", "application/json").end(JSON.stringify(keys));
      }
      const body = Buffer.concat(await request.toArray());
      bucket.keys.push(/Credential=(\w+)/.exec(headers.authorization!)![1]);
      const fault = bucket.refusal || bucket.faults.shift();
      if (fault === "drop") return request.socket.destroy();
      if (fault) return response.writeHead(fault).end(fault === 404 ? "NoSuchBucket" : "");
      if (method === "PUT") return (objects.set(url, body), response.end());
      response.writeHead(objects.has(url) ? 200 : 404).end(objects.get(url));
    });
    bucket.origin = `http://127.0.0.1:${await listenForTest(server)}`;
    return bucket;
  }

  /** The registry sees none of this machine's keys, and never asks a metadata service. */
  async function serve(origin: string, variables: Record<string, string>) {
    const none = sandbox().path("none");
    for (const name of Object.keys(process.env))
      if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
    const closed = {
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_CONFIG_FILE: none,
      AWS_SHARED_CREDENTIALS_FILE: none,
    };
    for (const [name, value] of Object.entries({ ...closed, ...variables }))
      vi.stubEnv(name, value);
    const storage = localStorage();
    const server = await startServer(storage, "--s3-url", `${origin}/packages`).finally(
      vi.unstubAllEnvs,
    );
    onTestFinished(() => server.stop().then(storage.remove));
    return { server, storage, health: () => statusOf(server.call("GET", "/health")) };
  }

  test("takes a profile's keys, is tried again when it fails, and counts for health", async () => {
    const bucket = await startBucket();
    const home = sandbox({
      keys: "[team]\naws_access_key_id = filed\naws_secret_access_key = s\n",
    });
    const variables = { AWS_SHARED_CREDENTIALS_FILE: home.path("keys"), AWS_PROFILE: "team" };
    const { server, storage, health } = await serve(bucket.origin, variables);
    const token = await operate(storage, "token", "lead");
    bucket.faults.push("drop", 503);
    expect(await statusOf(server.publish(token, "acme/a@1.0.0"))).toBe(200);
    bucket.faults.push(429, "drop");
    expect(await archiveOf(server, "acme/a@1.0.0")).toEqual(packageZip("acme/a@1.0.0"));
    expect(bucket.keys).toEqual(Array(6).fill("filed"));

    for (const refusal of [0, 403, 404, 0]) {
      bucket.refusal = refusal;
      expect(await health()).toBe(refusal ? 503 : 200);
    }
  });

  test("takes a role's keys, and renews them", async () => {
    const bucket = await startBucket();
    const variables = { AWS_CONTAINER_CREDENTIALS_FULL_URI: `${bucket.origin}/keys` };
    const { health } = await serve(bucket.origin, variables);
    await vi.waitFor(async () => {
      expect(await health()).toBe(200);
      expect(bucket.keys).toEqual(expect.arrayContaining(["role1", "role2"]));
    }, 30_000);
  });

  test("without keys is unhealthy, and the log says why", async () => {
    const { server, health } = await serve((await startBucket()).origin, {});
    expect(await health()).toBe(503);
    await vi.waitFor(() => expect(server.log.join()).toMatch(/credentials/i), 30_000);
  });
});

describe.runIf(process.env.STUDLESS_TEST_DATABASE_URL)("PostgreSQL", () => {
  const SSL_REQUEST = 80877103;

  /** Stands before the real server. With a certificate it offers TLS, which that one does not. */
  async function startFront(certificate?: ReturnType<typeof makeCertificate>) {
    const storage = await createStorage();
    onTestFinished(storage.remove);
    const url = new URL(storage.place.databaseUrl!);
    const realPort = Number(url.port);
    const front = { url, storage, wasEncrypted: false, isSilent: false };
    const sockets: Socket[] = [];
    const relay = (from: Socket, to: Socket) => {
      sockets.push(from);
      from.on("error", () => {}).on("data", (bytes) => front.isSilent || to.write(bytes));
      from.on("end", () => front.isSilent || to.end());
    };
    const server = createServer({ allowHalfOpen: true }, async (plain) => {
      const [first] = await once(plain, "data");
      const real = connect(realPort, "127.0.0.1");
      front.wasEncrypted = certificate !== undefined && first.readInt32BE(4) === SSL_REQUEST;
      if (front.wasEncrypted) plain.write("S");
      else if (!front.isSilent) real.write(first);
      const client = front.wasEncrypted
        ? new TLSSocket(plain, { isServer: true, ...certificate })
        : plain;
      relay(client, real);
      relay(real, client);
    });
    url.port = String(await listenForTest(server));
    onTestFinished(() => sockets.forEach((socket) => socket.destroy()));
    return front;
  }

  test("sslmode means what it does to psql", async () => {
    const [own, other] = [makeCertificate(), makeCertificate()];
    const [secure, plain] = [await startFront(own), await startFront()];
    vi.stubEnv("HOME", sandbox().home);
    onTestFinished(() => void vi.unstubAllEnvs());
    const outcome = async (front: typeof plain, query: string, host = "127.0.0.1") => {
      const databaseUrl = `${front.url.href.replace("127.0.0.1", host)}?${query}`;
      const database = await openDatabase({ databaseUrl }).catch(() => undefined);
      await database?.destroy();
      return database ? (front.wasEncrypted ? "encrypted" : "plain") : "refused";
    };
    for (const [query, withTls, without, host] of [
      ["", "encrypted", "plain"],
      ["sslmode=prefer", "encrypted", "plain"],
      ["sslmode=allow", "plain", "plain"],
      ["sslmode=disable", "plain", "plain"],
      ["sslmode=require", "encrypted", "refused"],
      [`sslmode=require&sslrootcert=${other.file}`, "refused", "refused"],
      [`sslmode=verify-ca&sslrootcert=${own.file}`, "encrypted", "refused"],
      [`sslmode=verify-full&sslrootcert=${own.file}`, "encrypted", "refused", "localhost"],
      [`sslmode=verify-full&sslrootcert=${own.file}`, "refused", "refused"],
      ["sslmode=verify-full", "refused", "refused", "localhost"],
      ["sslrootcert=system", "refused", "refused", "localhost"],
      ["sslmode=requier", "refused", "refused"],
    ])
      expect(
        [await outcome(secure, query, host), await outcome(plain, query, host)],
        query,
      ).toEqual([withTls, without]);
    vi.stubEnv("PGSSLMODE", "require");
    expect(await outcome(plain, "")).toBe("refused");
  });

  test("that goes silent hangs neither a health check nor stopping", async () => {
    const front = await startFront();
    const server = await startServer(front.storage, "--database-url", front.url.href);
    expect(await statusOf(server.call("GET", "/health"))).toBe(200);
    front.isSilent = true;
    const health = await server.call("GET", "/health");
    expect([health.status, await health.json()]).toEqual([
      503,
      { status: "The database does not answer" },
    ]);
    expect(await server.stop()).toBe(1);
    expect(server.log.at(-1)).toContain("stopping without storage");
  });
});
