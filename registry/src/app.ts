import fastify, { type FastifyError, type FastifyInstance, LogController } from "fastify";
import { Refusal } from "./errors";
import type { Registry } from "./registry";
import { searchRoutes } from "./api/search";
import { siteRoutes } from "./site/routes";
import { guardRoutes } from "./http/access";
import { healthRoutes } from "./http/health";
import { limitRates } from "./http/limits";
import { observe } from "./http/observe";
import { indexRoutes } from "./api/index-files";
import { manageRoutes } from "./api/manage";
import { wallyRoutes } from "./api/wally";

const MAX_BODY_BYTES = 64 * 1024;
const REQUEST_TIMEOUT_MS = 120_000;

/** Each adds its routes. */
const ROUTES: ((app: FastifyInstance, registry: Registry) => void | Promise<void>)[] = [
  healthRoutes,
  wallyRoutes,
  indexRoutes,
  manageRoutes,
  searchRoutes,
  siteRoutes,
];

function answerErrors(app: FastifyInstance): void {
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status >= 500) request.log.error(error);
    if (status === 401) void reply.header("www-authenticate", 'Basic realm="Studless"');
    const tooLarge = `The body is larger than ${request.routeOptions.bodyLimit / 1024} KiB`;
    const message = error.code === "FST_ERR_CTP_BODY_TOO_LARGE" ? tooLarge : error.message;
    return reply
      .code(status)
      .send({ message: status >= 500 ? "The registry failed. Its log says why" : message });
  });
  app.setNotFoundHandler(() => {
    throw new Refusal(404, "There is no such route");
  });
}

/** As Wally's server does: any page may read the API. No cookie counts there. */
function allowOtherOrigins(app: FastifyInstance): void {
  app.addHook("onRequest", (request, reply, done) => {
    if (request.headers.origin !== undefined && request.url.startsWith("/v1/"))
      void reply.header("access-control-allow-origin", "*");
    done();
  });
  app.options("*", { config: { access: "open", budget: "readLimit" } }, (_, reply) =>
    reply
      .headers({
        "access-control-allow-methods": "GET",
        "access-control-allow-headers": "*, authorization",
      })
      .send(),
  );
}

export async function createApp(registry: Registry): Promise<FastifyInstance> {
  const { logLevel, trustProxy = false } = registry.settings;
  const app = fastify({
    logger: { level: logLevel },
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Only the nearest proxy is believed: a client can write whatever it likes before that.
    trustProxy: trustProxy && ((_address: string, hop: number) => hop === 0),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 200 },
  });
  await limitRates(app, registry.settings);
  answerErrors(app);
  guardRoutes(app, registry);
  allowOtherOrigins(app);
  observe(app, registry);
  for (const addRoutes of ROUTES) await addRoutes(app, registry);
  return app;
}
