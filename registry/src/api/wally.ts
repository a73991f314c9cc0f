// Wally's API, but for search and the index.
import type { FastifyInstance, FastifyRequest } from "fastify";
import { compareVersions } from "../../../src/packages/index";
import { Refusal } from "../errors";
import { packageCache } from "../packages/cache";
import { DownloadCounter } from "../packages/downloads";
import { MAX_ARCHIVE_BYTES } from "../packages/inspect";
import { publish } from "../packages/publish";
import { isRemoved } from "../packages/remove";
import { versionKey } from "../names";
import { indexLine, listVersions } from "../packages/versions";
import type { Registry } from "../registry";
import { callerOf } from "../http/access";
import { packageNameIn, versionIn } from "../http/requests";

/** An archive never changes, but a proxy must not serve a removed one for long. */
const ARCHIVE_CACHE_SECONDS = 300;

function readRoutes(app: FastifyInstance, registry: Registry): void {
  const { database, archives } = registry;
  const downloads = new DownloadCounter(database, (error) => app.log.error(error));
  app.addHook("onClose", () => downloads.close());

  const metadataOf = packageCache(registry, async (name) => {
    const versions = (await listVersions(database, name)).sort((a, b) =>
      compareVersions(b.version, a.version),
    );
    return versions.length > 0
      ? Buffer.from(`{"versions":[${versions.map(indexLine).join(",")}]}`)
      : undefined;
  });
  app.get("/v1/package-metadata/:scope/:name", async (request, reply) => {
    const name = packageNameIn(request);
    const metadata = await metadataOf(name);
    if (!metadata) throw new Refusal(404, `There is no package \`${name}\``);
    return reply.type("application/json").send(metadata);
  });

  app.get("/v1/package-contents/:scope/:name/:version", async (request, reply) => {
    const [name, key] = [packageNameIn(request), versionKey(versionIn(request) ?? "")];
    const row = await database
      .selectFrom("versions")
      .select("checksum")
      .where("package", "=", name)
      .where("version_key", "=", key)
      .executeTakeFirst();
    if (!row && (await isRemoved(database, name, key)))
      throw new Refusal(410, `\`${name}@${key}\` was removed by the registry's operator`);
    if (!row?.checksum) throw new Refusal(404, `There is no archive of \`${name}@${key}\``);
    const bytes = await archives.get(row.checksum);
    if (!bytes) throw new Error(`The archive ${row.checksum} is missing from storage`);
    if (request.method === "GET") downloads.count(name, key);
    const audience = registry.settings.private ? "private" : "public";
    // Wally's server calls a zip this.
    return reply
      .type("application/gzip")
      .header("cache-control", `${audience}, max-age=${ARCHIVE_CACHE_SECONDS}`)
      .send(bytes);
  });
}

function publishRoutes(app: FastifyInstance, registry: Registry): void {
  // Wally sends no content type, and others send any.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  const options = { bodyLimit: MAX_ARCHIVE_BYTES, config: { access: "user" } } as const;
  const handler = async (request: FastifyRequest): Promise<object> => {
    const body = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
    return { message: `Published ${await publish(registry, callerOf(request), body)}` };
  };
  for (const path of ["/v1/publish", "/api/v1/publish"]) app.post(path, options, handler);
}

export function wallyRoutes(app: FastifyInstance, registry: Registry): void {
  readRoutes(app, registry);
  void app.register(async (scoped) => publishRoutes(scoped, registry));
}
