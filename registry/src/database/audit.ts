import type { Database } from "./schema";

/** Who acts through the command line, which needs no account. No user can have this name. */
export const OPERATOR = "(operator)";

/** Call this in the transaction that makes the change. */
export async function audit(
  database: Database,
  actor: string,
  action: string,
  subject: string,
  detail = "",
): Promise<void> {
  await database
    .insertInto("audit_log")
    .values({ at: Date.now(), actor, action, subject, detail })
    .execute();
}
