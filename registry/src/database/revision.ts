import type { Database } from "./schema";

/**
 * Runs a change to the index in a transaction, after every earlier one on any replica. Its first
 * statement writes, so what it then reads is current in both databases.
 */
export function changeIndex<Result>(
  database: Database,
  change: (transaction: Database, revision: number) => Promise<Result>,
): Promise<Result> {
  return database.transaction().execute(async (transaction) => {
    const { revision } = await transaction
      .updateTable("index_state")
      .set((row) => ({ revision: row("revision", "+", 1) }))
      .returning("revision")
      .executeTakeFirstOrThrow();
    return change(transaction, revision);
  });
}

/** The packages that changed after a revision, those that are gone among them. */
export async function changedSince(database: Database, revision: number): Promise<string[]> {
  const rows = await database
    .selectFrom("index_files")
    .select("package")
    .where("revision", ">", revision)
    .execute();
  return rows.map((row) => row.package);
}

/**
 * Returns a function for the index's revision, never older than the call. Callers in one turn of
 * the event loop share a query, so caches can be checked on every request and still be cheap.
 */
export function revisionReader(database: Database): () => Promise<number> {
  const query = database.selectFrom("index_state").select("revision").compile();
  let next: Promise<number> | undefined;
  return () =>
    (next ??= new Promise((resolve) => setImmediate(resolve)).then(async () => {
      next = undefined;
      return (await database.executeQuery(query)).rows[0]?.revision ?? 0;
    }));
}
