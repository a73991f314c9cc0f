import { defineCommand } from "../../../src/support/command-line/flags";
import { createApp } from "../app";
import { openRegistry, type Settings } from "../registry";
import { checkAudience } from "./audience";
import { address, examples, settings, STORAGE_FLAGS, storageOf, wholeNumber } from "./options";

/** How long requests in progress get, once the server is told to stop. */
const SHUTDOWN_GRACE_MS = 10_000;
/** How long storage gets after that. One that has gone silent would never let go. */
const CLOSING_MS = 2000;

async function serve(
  options: Settings & { port: number; host: string; public?: boolean },
): Promise<void> {
  checkAudience(options);
  const registry = await openRegistry(options);
  const app = await createApp(registry);
  const close = (): Promise<void> => app.close().finally(() => registry.database.destroy());
  const stop = (signal: string): void => {
    app.log.info({ signal }, "stopping");
    setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE_MS).unref();
    setTimeout(() => {
      app.log.error("stopping without storage, which does not answer");
      process.exit(1);
    }, SHUTDOWN_GRACE_MS + CLOSING_MS).unref();
    close().catch((error: unknown) => app.log.error(error));
  };
  process.once("SIGTERM", stop).once("SIGINT", stop);
  try {
    const { port, host } = options;
    await app.listen({ port, host, listenTextResolver: (address) => `listening at ${address}` });
  } catch (error) {
    await close();
    throw error;
  }
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: {
    ...STORAGE_FLAGS,
    ...settings({
      port: { value: "N", help: "0 picks a free one (8000)" },
      host: { value: "ADDRESS", help: "0.0.0.0 lets other machines in (127.0.0.1)" },
      "public-url": { value: "URL", help: "The address that clients use" },
      public: { help: "Let anybody who can reach it read" },
      private: { help: "Demand a token for every read" },
      "open-signup": { help: "Let anybody make an account on the site" },
      upstream: { value: "INDEX", help: "The index for scopes that do not exist here" },
      "trust-proxy": { help: "Believe the X-Forwarded headers of one proxy" },
      "read-limit": { value: "N", help: "Reads a minute from one address (12000)" },
      "write-limit": { value: "N", help: "Changes a minute from one address (300)" },
      "sign-in-limit": { value: "N", help: "Sign-ins a minute from one address (10)" },
      "log-level": {
        value: "LEVEL",
        choices: ["debug", "info", "warn", "error"],
        help: "debug also logs reads (info)",
      },
    }),
  },
  examples: examples("serve --port 8000"),
  async run(_, flags) {
    await serve({
      ...storageOf(flags),
      port: wholeNumber("port", flags.port) ?? 8000,
      host: flags.host ?? "127.0.0.1",
      publicUrl: address("public-url", flags["public-url"]),
      public: flags.public,
      private: flags.private,
      openSignup: flags["open-signup"],
      upstream: address("upstream", flags.upstream, ["http", "https", "git", "file"]),
      trustProxy: flags["trust-proxy"],
      readLimit: wholeNumber("read-limit", flags["read-limit"]) ?? 12_000,
      writeLimit: wholeNumber("write-limit", flags["write-limit"]) ?? 300,
      signInLimit: wholeNumber("sign-in-limit", flags["sign-in-limit"]) ?? 10,
      logLevel: flags["log-level"] ?? "info",
    });
    return 0;
  },
});
