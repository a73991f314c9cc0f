// The index: through git for Wally, and file by file for Studless.
import { gunzipSync } from "node:zlib";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { sha256 } from "../../../src/packages/index";
import { hasScope } from "../accounts/owners";
import { Refusal } from "../errors";
import { configOf, fileOf } from "../index/files";
import { IndexRepository } from "../index/repository";
import { advertisement, uploadPack } from "../index/upload-pack";
import { packageCache } from "../packages/cache";
import { scopeOf } from "../names";
import { indexLine, listVersions } from "../packages/versions";
import type { Registry } from "../registry";
import { originOf, packageNameIn } from "../http/requests";

const MAX_FETCH_BYTES = 1024 * 1024;
/** The version of the index over plain HTTP. */
const HTTP_INDEX_FORMAT = 1;

interface Tagged {
  bytes: Buffer;
  etag: string;
}

function tagged(bytes: Buffer): Tagged {
  return { bytes, etag: `"${sha256(bytes).slice(0, 32)}"` };
}

function fetchIn({ body, headers }: FastifyRequest): Buffer {
  const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0);
  if (!/^(?:x-)?gzip$/i.test(headers["content-encoding"] ?? "")) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FETCH_BYTES });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
      ? new Refusal(413, `The body unpacks to more than ${MAX_FETCH_BYTES / 1024} KiB`)
      : new Refusal(400, "The body is not gzip");
  }
}

function gitRoutes(app: FastifyInstance, registry: Registry): void {
  const { settings } = registry;
  const repository = new IndexRepository(registry);
  const configFor = (request: FastifyRequest): string =>
    `${JSON.stringify(configOf(originOf(request, settings), settings), null, 2)}\n`;
  const send = (reply: FastifyReply, kind: string, bytes: Buffer): FastifyReply =>
    reply
      .type(`application/x-git-upload-pack-${kind}`)
      .header("cache-control", "no-store")
      .send(bytes);

  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.get("/index.git/info/refs", async (request, reply) => {
    if ((request.query as { service?: unknown }).service !== "git-upload-pack")
      throw new Refusal(403, "The index can only be fetched, through git's smart protocol");
    const { hash } = await repository.tip(configFor(request));
    return send(reply, "advertisement", advertisement(hash));
  });
  app.post(
    "/index.git/git-upload-pack",
    { bodyLimit: MAX_FETCH_BYTES, config: { budget: "readLimit" } },
    async (request, reply) =>
      send(reply, "result", await uploadPack(repository, configFor(request), fetchIn(request))),
  );
}

function fileRoutes(app: FastifyInstance, registry: Registry): void {
  const { settings, database } = registry;
  const empty = tagged(Buffer.alloc(0));
  const caching = `${settings.private ? "private" : "public"}, no-cache`;
  const send = (reply: FastifyReply, type: string, { bytes, etag }: Tagged): FastifyReply => {
    void reply.header("etag", etag).header("cache-control", caching);
    // A list may be sent, and a proxy that compresses marks the tag as weak.
    if (reply.request.headers["if-none-match"]?.includes(etag)) return reply.code(304).send();
    return reply.type(type).header("x-content-type-options", "nosniff").send(bytes);
  };

  app.get("/index.git/studless/config.json", (request, reply) => {
    const origin = originOf(request, settings);
    const config = { ...configOf(origin, settings), studless: HTTP_INDEX_FORMAT };
    return send(reply, "application/json", tagged(Buffer.from(JSON.stringify(config))));
  });

  const packageFile = packageCache(registry, async (name) => {
    const versions = await listVersions(database, name);
    return versions.length > 0 ? tagged(fileOf(versions.map(indexLine))) : undefined;
  });
  app.get("/index.git/studless/:scope/:name", async (request, reply) => {
    const name = packageNameIn(request);
    const file = await packageFile(name);
    // An empty file keeps a client from asking the upstream about a scope of ours.
    if (!file && !(await hasScope(database, scopeOf(name))))
      throw new Refusal(404, `There is no package \`${name}\``);
    return send(reply, "text/plain; charset=utf-8", file ?? empty);
  });
}

export function indexRoutes(app: FastifyInstance, registry: Registry): void {
  fileRoutes(app, registry);
  void app.register(async (scoped) => gitRoutes(scoped, registry));
}
