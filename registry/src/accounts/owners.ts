import { audit, OPERATOR } from "../database/audit";
import { changeIndex } from "../database/revision";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { checkScope } from "../names";
import type { Caller } from "./tokens";
import { hasUser } from "./users";

export async function listOwners(database: Database, scope: string): Promise<string[]> {
  const rows = await database
    .selectFrom("owners")
    .select("user_name")
    .where("scope", "=", scope)
    .orderBy("user_name")
    .execute();
  return rows.map((row) => row.user_name);
}

export async function hasScope(database: Database, scope: string): Promise<boolean> {
  return (
    (await database
      .selectFrom("scopes")
      .select("name")
      .where("name", "=", scope)
      .executeTakeFirst()) !== undefined
  );
}

export function checkTokenAllows({ readOnly, scopes }: Caller, scope: string): void {
  if (readOnly) throw new Refusal(403, "This token can only read");
  if (scopes && !scopes.includes(scope))
    throw new Refusal(403, `This token is not for the scope \`${scope}\``);
}

export async function checkOwner(database: Database, caller: Caller, scope: string): Promise<void> {
  checkTokenAllows(caller, scope);
  if ((await listOwners(database, scope)).includes(caller.user)) return;
  throw new Refusal(
    403,
    `\`${caller.user}\` does not own the scope \`${scope}\`. An owner can run \`studless owner add ${scope} ${caller.user}\``,
  );
}

/** Leaves one that exists as it is. */
export async function createScope(transaction: Database, name: string): Promise<void> {
  await transaction
    .insertInto("scopes")
    .values({ name, created_at: Date.now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The first to publish to a scope owns it. Call this within `changeIndex`. */
export async function claimOrCheckOwner(
  transaction: Database,
  caller: Caller,
  scope: string,
): Promise<void> {
  if (await hasScope(transaction, scope)) return checkOwner(transaction, caller, scope);
  checkTokenAllows(caller, scope);
  await createScope(transaction, scope);
  await transaction.insertInto("owners").values({ scope, user_name: caller.user }).execute();
  await audit(transaction, caller.user, "scope-claimed", scope);
}

/** Adds or removes an owner. With no caller it is the operator who acts, and may do anything. */
export function setOwner(
  database: Database,
  caller: Caller | undefined,
  scope: string,
  user: string,
  isOwner: boolean,
): Promise<void> {
  // In line with publishes, and with another owner who is removing this caller.
  return changeIndex(database, async (transaction) => {
    if (!caller && isOwner) await createScope(transaction, checkScope(scope));
    if (!(await hasScope(transaction, scope)))
      throw new Refusal(404, `There is no scope \`${scope}\``);
    if (caller) await checkOwner(transaction, caller, scope);
    const owners = await listOwners(transaction, scope);
    if (isOwner) {
      if (!(await hasUser(transaction, user)))
        throw new Refusal(404, `There is no user \`${user}\``);
      if (owners.includes(user)) return;
      await transaction.insertInto("owners").values({ scope, user_name: user }).execute();
    } else {
      if (!owners.includes(user)) throw new Refusal(404, `\`${user}\` does not own \`${scope}\``);
      if (caller && owners.length === 1)
        throw new Refusal(409, `\`${user}\` is the last owner of \`${scope}\`. Add another first`);
      await transaction
        .deleteFrom("owners")
        .where("scope", "=", scope)
        .where("user_name", "=", user)
        .execute();
    }
    await audit(
      transaction,
      caller?.user ?? OPERATOR,
      isOwner ? "owner-added" : "owner-removed",
      scope,
      user,
    );
  });
}
