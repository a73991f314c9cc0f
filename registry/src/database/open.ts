import { Kysely, Migrator, sql } from "kysely";
import { messageOf } from "../../../src/support/errors";
import { startupError } from "../errors";
import { type Dialect, migrations } from "./migrations";
import type { Database, Schema } from "./schema";

async function migrate(database: Database, kind: Dialect): Promise<void> {
  const provider = { getMigrations: async () => migrations(kind) };
  // Kysely takes a lock and a transaction on PostgreSQL only. Without them, a second process or a
  // crash would leave half a schema.
  if (kind === "sqlite") await sql`begin immediate`.execute(database);
  const { error } = await new Migrator({ db: database, provider }).migrateToLatest();
  if (error) throw error;
  if (kind === "sqlite") await sql`commit`.execute(database);
}

/** Connects, and brings the schema up to date. */
export async function openDatabase(place: {
  data?: string | undefined;
  databaseUrl?: string | undefined;
}): Promise<Database> {
  const { data, databaseUrl } = place;
  if (data === undefined && databaseUrl === undefined) throw startupError("no-storage");
  const kind: Dialect = databaseUrl === undefined ? "sqlite" : "postgres";
  let database: Database | undefined;
  try {
    const dialect =
      databaseUrl === undefined
        ? await (await import("./sqlite")).sqliteDialect(data as string)
        : await (await import("./postgres")).postgresDialect(databaseUrl);
    database = new Kysely<Schema>({ dialect });
    await migrate(database, kind);
    return database;
  } catch (error) {
    await database?.destroy();
    throw startupError(
      "bad-database",
      kind === "sqlite" ? `in ${data}` : "at --database-url",
      messageOf(error),
    );
  }
}
