import { existsSync } from "node:fs";
import { Socket } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import { PostgresDialect } from "kysely";
import { Pool, types } from "pg";
import { messageOf } from "../../../src/support/errors";

const SILENCE_MS = 30_000;

/** What psql tries for each `sslmode`, in order. The driver itself makes one attempt. */
const ATTEMPTS: Record<string, string[]> = {
  disable: ["disable"],
  allow: ["disable", "require"],
  prefer: ["require", "disable"],
  require: ["require"],
  "verify-ca": ["verify-ca"],
  "verify-full": ["verify-full"],
};

/** The URLs to try, with psql's variables and defaults filled in. */
function attemptsFor(url: string): string[] {
  const [address, query] = url.split(/\?(.*)/);
  const options = new URLSearchParams(query);
  const usualRoot = join(homedir(), ".postgresql", "root.crt");
  const root =
    options.get("sslrootcert") ?? process.env.PGSSLROOTCERT ?? (existsSync(usualRoot) && usualRoot);
  const isSystem = root === "system";
  const usualMode = isSystem || options.get("ssl") === "true" ? "verify-full" : "prefer";
  const mode = options.get("sslmode") ?? process.env.PGSSLMODE ?? usualMode;
  const attempts = Object.hasOwn(ATTEMPTS, mode) ? ATTEMPTS[mode] : undefined;
  if (!attempts) throw new Error(`\`sslmode\` is one of ${Object.keys(ATTEMPTS).join(", ")}`);
  if (isSystem && mode !== "verify-full")
    throw new Error("`sslrootcert=system` needs `sslmode=verify-full`");

  if (root && !isSystem) options.set("sslrootcert", root);
  else options.delete("sslrootcert");
  options.set("uselibpqcompat", "true");
  return attempts.map((attempt) => {
    options.set("sslmode", attempt);
    return `${address}?${options}`;
  });
}

/** A server that vanishes sends nothing, and a query would wait for ever. */
function watchedSocket(): Socket {
  const socket = new Socket();
  return socket.setTimeout(SILENCE_MS, () =>
    socket.destroy(new Error(`PostgreSQL was silent for ${SILENCE_MS / 1000} s`)),
  );
}

/** Whether another attempt could fare better: the server answered, but would not have this one. */
function isAboutTls(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  const NO_RULE_ADMITS_IT = "28000";
  return code === NO_RULE_ADMITS_IT || (!syscall && /SSL|TLS|certificate/.test(messageOf(error)));
}

async function connect([connectionString, ...others]: string[]): Promise<Pool> {
  const pool = new Pool({
    connectionString,
    connectionTimeoutMillis: SILENCE_MS,
    stream: watchedSocket,
  });
  // The pool drops a connection that fails, idle or in use. Unheard, the event would end the process.
  const ignore = (): void => {};
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  try {
    (await pool.connect()).release();
    return pool;
  } catch (error) {
    await pool.end();
    if (others.length === 0 || !isAboutTls(error)) throw error;
    return connect(others);
  }
}

export async function postgresDialect(url: string): Promise<PostgresDialect> {
  types.setTypeParser(types.builtins.INT8, Number);
  return new PostgresDialect({ pool: await connect(attemptsFor(url)) });
}
