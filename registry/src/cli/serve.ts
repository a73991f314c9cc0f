import type { Command } from "commander";
import { createApp } from "../app";
import { openRegistry, type Settings } from "../registry";
import { checkAudience } from "./audience";
import {
  indexAddress,
  setting,
  switchSetting,
  webAddress,
  wholeNumber,
  withStorageOptions,
} from "./options";

/** How long requests in progress get, once the server is told to stop. */
const SHUTDOWN_GRACE_MS = 10_000;
/** How long storage gets after that. One that has gone silent would never let go. */
const CLOSING_MS = 2000;

async function serve(settings: Settings & { port: number; host: string }): Promise<void> {
  checkAudience(settings);
  const registry = await openRegistry(settings);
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
    const { port, host } = settings;
    await app.listen({ port, host, listenTextResolver: (address) => `listening at ${address}` });
  } catch (error) {
    await close();
    throw error;
  }
}

export function addServeCommand(program: Command): void {
  const limit = (flags: string, help: string, initial: number): ReturnType<typeof setting> =>
    setting(flags, `${help} a minute from one address`).argParser(wholeNumber).default(initial);
  withStorageOptions(program.command("serve").description("run the registry"))
    .addOption(setting("--port <n>", "0 picks a free one").argParser(wholeNumber).default(8000))
    .addOption(setting("--host <address>", "0.0.0.0 lets other machines in").default("127.0.0.1"))
    .addOption(setting("--public-url <url>", "the address that clients use").argParser(webAddress))
    .addOption(switchSetting("--public", "let anybody who can reach it read"))
    .addOption(switchSetting("--private", "demand a token for every read"))
    .addOption(switchSetting("--open-signup", "let anybody make an account on the site"))
    .addOption(
      setting("--upstream <index>", "the index for scopes that do not exist here").argParser(
        indexAddress,
      ),
    )
    .addOption(switchSetting("--trust-proxy", "believe the X-Forwarded headers of one proxy"))
    .addOption(limit("--read-limit <n>", "reads", 12_000))
    .addOption(limit("--write-limit <n>", "changes", 300))
    .addOption(limit("--sign-in-limit <n>", "sign-ins", 10))
    .addOption(
      setting("--log-level <level>", "debug also logs reads")
        .choices(["debug", "info", "warn", "error"])
        .default("info"),
    )
    .addHelpText(
      "after",
      "\nExample:\n  studless-registry serve --port 8000 --data ./registry-data",
    )
    .action(serve);
}
