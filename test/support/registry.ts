import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createGunzip } from "node:zlib";
import { zipSync } from "fflate";
import { stringify } from "smol-toml";
import { createRepository } from "./git";

export interface TestPackage {
  /** `scope/name` */
  name: string;
  version: string;
  realm?: string;
  /** By alias, such as `{ Signal: "acme/signal@1.0.0" }`. */
  dependencies?: Record<string, string>;
  serverDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  /** By default an `init.lua` that returns the package's id. A `wally.toml` is added. */
  files?: Record<string, string | Uint8Array>;
  /** Served in place of a zip of `files`. */
  archive?: Uint8Array;
  /** Written in place of the index line. */
  line?: string;
  yanked?: boolean;
  deprecated?: string;
  /** For the index line. `true` gives the right one. */
  checksum?: string | true;
}

export interface RegistryOptions {
  packages?: TestPackage[];
  /** A bare repository whose commits come before those of the packages. */
  history?: string;
  /** Before each reply, the index's too. */
  delayMs?: number;
  /** What downloads must present. */
  token?: string;
  /** The `url` of other registries. */
  fallbacks?: string[];
  /** Sees each request first, and returns true if it answers it. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

export type TestRegistry = Awaited<ReturnType<typeof startRegistry>>;

/** A registry on loopback that Wally can use too: a git index over HTTP, and the download route. */
export async function startRegistry(options: RegistryOptions = {}) {
  const index = createRepository(mkdtempSync(join(tmpdir(), "studless-index-")), options.history);
  const archives = new Map<string, Uint8Array>();
  const lines = new Map<string, Map<string, string>>();
  const requests: { method: string; path: string; headers: IncomingMessage["headers"] }[] = [];

  const answer = (request: IncomingMessage, response: ServerResponse) => {
    const path = request.url ?? "";
    if (options.intercept?.(request, response)) return;
    if (path.startsWith("/index/")) return serveGit(index.folder, request, response);
    const refuse = (status: number, message: string) =>
      void response.writeHead(status).end(JSON.stringify({ message }));
    if (options.token && request.headers.authorization !== `Bearer ${options.token}`)
      return refuse(401, "A valid token is required");
    const archive = archives.get(decodeURIComponent(path.replace("/v1/package-contents/", "")));
    if (!archive) return refuse(404, "There is no such package");
    response.setHeader("Content-Type", "application/gzip").end(archive);
  };
  const server = createServer((request, response) => {
    requests.push({
      method: request.method ?? "",
      path: request.url ?? "",
      headers: request.headers,
    });
    setTimeout(answer, options.delayMs ?? 0, request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `${api}index`;

  /** Publishes packages. A version that is there already is replaced. */
  const add = (...packages: TestPackage[]) => {
    const changes: Record<string, string> = {
      "config.json": JSON.stringify({ api, fallback_registries: options.fallbacks ?? [] }),
    };
    for (const published of packages) {
      const { name, version } = published;
      const { archive, line } = pack(published, url);
      archives.set(`${name}/${version}`, archive);
      const versions = (lines.get(name) ?? new Map<string, string>()).set(version, line);
      lines.set(name, versions);
      changes[name] = `${[...versions.values()].join("\n")}\n`;
    }
    index.commit(changes);
  };
  add(...(options.packages ?? []));

  return {
    /** What goes under `registry` in a manifest. */
    url,
    api,
    index,
    add,
    requests,
    /** The `scope/name/version` of each download asked for. */
    downloads: () =>
      requests.flatMap(({ path }) => /^\/v1\/package-contents\/(.*)/.exec(path)?.[1] ?? []),
    checksumOf: (name: string, version: string) => sha256(archives.get(`${name}/${version}`)!),
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
      rmSync(index.folder, { recursive: true, force: true });
    },
  };
}

function sha256(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

function pack(published: TestPackage, registry: string) {
  const { name, version, realm = "shared", yanked, deprecated } = published;
  const manifest = {
    package: { name, version, registry, realm },
    dependencies: published.dependencies ?? {},
    "server-dependencies": published.serverDependencies ?? {},
    "dev-dependencies": published.devDependencies ?? {},
  };
  const files = {
    "wally.toml": stringify(manifest),
    ...(published.files ?? { "init.lua": `return "${name}@${version}"\n` }),
  };
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  const archive =
    published.archive ?? zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0) });
  const checksum = published.checksum === true ? sha256(archive) : published.checksum;
  const line = published.line ?? JSON.stringify({ ...manifest, yanked, deprecated, checksum });
  return { archive, line };
}

/** Git's smart HTTP protocol, for fetching. */
function serveGit(folder: string, request: IncomingMessage, response: ServerResponse): void {
  const advertising = request.method === "GET";
  const protocol = String(request.headers["git-protocol"] ?? "");
  const flags = advertising ? ["--advertise-refs"] : [];
  const git = spawn("git", ["upload-pack", "--stateless-rpc", ...flags, folder], {
    env: { ...process.env, GIT_PROTOCOL: protocol },
    stdio: ["pipe", "pipe", "ignore"],
  });
  const kind = advertising ? "advertisement" : "result";
  response.setHeader("Content-Type", `application/x-git-upload-pack-${kind}`);
  if (advertising && !protocol.includes("version=2"))
    response.write("001e# service=git-upload-pack\n0000");
  const zipped = request.headers["content-encoding"] === "gzip";
  // Git may be done before it has read all that a client sent.
  git.stdin.on("error", () => {});
  (zipped ? request.pipe(createGunzip()) : request).pipe(git.stdin);
  git.stdout.pipe(response);
  response.on("close", () => git.kill());
}
