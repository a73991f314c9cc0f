import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import type { Registry } from "../registry";

const PATIENCE_MS = 3000;

export function healthRoutes(app: FastifyInstance, registry: Registry): void {
  /** Returns a function that resolves to a complaint, or to nothing. */
  function watch(part: string, check: () => Promise<unknown>): () => Promise<string | undefined> {
    const attempt = async (): Promise<string | undefined> => {
      const late = sleep(PATIENCE_MS, `${part} does not answer`, { ref: false });
      try {
        return await Promise.race([check().then(() => undefined), late]);
      } catch (error) {
        app.log.error(error);
        return `${part} cannot be reached`;
      }
    };
    // Anybody may ask, without limit, so those who ask together share one check.
    let running: Promise<string | undefined> | undefined;
    return () => (running ??= attempt().finally(() => (running = undefined)));
  }

  const parts = [
    watch("The database", () => registry.revision()),
    watch("The storage of archives", () => registry.archives.check()),
  ];
  app.get("/health", { config: { access: "open", rateLimit: false } }, async (_, reply) => {
    const complaint = (await Promise.all(parts.map((part) => part()))).find(Boolean);
    return reply.code(complaint ? 503 : 200).send({ status: complaint ?? "ok" });
  });
}
