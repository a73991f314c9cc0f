// The driver has the API of `node:sqlite`, which Node 20 lacks. Its binaries come inside its
// package, so it works where npm runs no install scripts.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { SqliteDialect, type SqliteStatement } from "kysely";

const BUSY_TIMEOUT_MS = 30_000;
const SQLITE_BUSY = 5;

/** When two processes switch a new file together, SQLite fails one at once, whatever its timeout. */
async function useWriteAheadLog(file: DatabaseSyncInstance): Promise<void> {
  const deadline = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      return file.exec("pragma journal_mode = WAL");
    } catch (error) {
      // The low byte is the kind of failure.
      const isBusy = ((error as { errcode: number }).errcode & 0xff) === SQLITE_BUSY;
      if (!isBusy || Date.now() > deadline) throw error;
      await sleep(10);
    }
  }
}

export async function sqliteDialect(folder: string): Promise<SqliteDialect> {
  mkdirSync(folder, { recursive: true });
  const file = new DatabaseSync(join(folder, "registry.sqlite"), { timeout: BUSY_TIMEOUT_MS });
  await useWriteAheadLog(file);
  // A publish that was acknowledged must survive a power cut, and a removed README must be gone.
  file.exec("pragma synchronous = FULL; pragma foreign_keys = ON; pragma secure_delete = ON");
  const prepare = (sql: string): SqliteStatement => {
    const statement = file.prepare(sql);
    return {
      reader: statement.columns().length > 0,
      all: (values) => statement.all(...values),
      run: (values) => statement.run(...values),
      iterate: (values) => statement.iterate(...values),
    };
  };
  return new SqliteDialect({ database: { prepare, close: () => file.close() } });
}
