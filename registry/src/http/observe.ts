// Logs and metrics.
import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Histogram, Registry as Metrics } from "prom-client";
import type { Registry } from "../registry";

export function observe(app: FastifyInstance, registry: Registry): void {
  const metrics = new Metrics();
  collectDefaultMetrics({ register: metrics });
  const durations = new Histogram({
    name: "studless_http_request_duration_seconds",
    help: "Time taken to answer, by route and status",
    labelNames: ["method", "route", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers: [metrics],
  });

  app.addHook("onResponse", (request, { statusCode: status, elapsedTime: ms }, done) => {
    const { method, routeOptions, caller } = request;
    durations.observe({ method, route: routeOptions.url ?? "unknown", status }, ms / 1000);
    const level = method === "GET" && status < 400 ? "debug" : "info";
    if (level === "info" || registry.settings.logLevel === "debug") {
      // Without the query, which is a user's own text.
      const [path] = request.url.split("?");
      request.log[level](
        { method, path, status, ms, user: caller?.user, ip: request.ip },
        "request",
      );
    }
    done();
  });

  app.get("/metrics", async (_, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
}
