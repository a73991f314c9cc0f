import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { audit } from "../database/audit";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";

const USER_NAME = /^[a-z0-9][a-z0-9-]{0,63}$/;
const [SHORTEST_PASSWORD, LONGEST_PASSWORD] = [10, 1024];

/** Stored with each hash, so that it can be raised. */
const COST = 2 ** 15;

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { N: cost, r: 8, p: 3, maxmem: 2048 * cost };
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
    throw new Refusal(400, `A password has ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters`);
  }
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST, salt, (await derive(password, salt, COST)).toString("hex")].join("$");
}

export async function hasUser(database: Database, name: string): Promise<boolean> {
  // PostgreSQL fails on a NUL, so only a possible name is looked up.
  if (!USER_NAME.test(name)) return false;
  const query = database.selectFrom("users").select("name").where("name", "=", name);
  return (await query.executeTakeFirst()) !== undefined;
}

/** Says whether the user is new. An existing one is left as it is. */
export async function createUser(
  database: Database,
  actor: string,
  name: string,
  password?: string,
): Promise<boolean> {
  if (!USER_NAME.test(name))
    throw new Refusal(400, "A user's name has up to 64 lower-case letters, digits and dashes");
  const row = {
    name,
    created_at: Date.now(),
    password_hash: password === undefined ? null : await hashPassword(password),
  };
  return database.transaction().execute(async (transaction) => {
    const made = await transaction
      .insertInto("users")
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .returning("name")
      .executeTakeFirst();
    if (made) await audit(transaction, actor, "user-created", name);
    return made !== undefined;
  });
}

/** Also ends the user's sign-ins on the site, but for the one with the id `keptSession`. */
export async function setPassword(
  database: Database,
  actor: string,
  name: string,
  password: string,
  keptSession = "",
): Promise<void> {
  const hash = await hashPassword(password);
  await database.transaction().execute(async (transaction) => {
    await transaction
      .updateTable("users")
      .set({ password_hash: hash })
      .where("name", "=", name)
      .execute();
    await transaction
      .deleteFrom("tokens")
      .where("user_name", "=", name)
      .where("kind", "=", "session")
      .where("id", "!=", keptSession)
      .execute();
    await audit(transaction, actor, "password-set", name);
  });
}

export async function isPassword(
  database: Database,
  name: string,
  password: string,
): Promise<boolean> {
  const user = USER_NAME.test(name)
    ? await database
        .selectFrom("users")
        .select("password_hash")
        .where("name", "=", name)
        .executeTakeFirst()
    : undefined;
  const [, cost = COST, salt = "", stored] = user?.password_hash?.split("$") ?? [];
  // Derived even for an unknown user, so that the time taken does not tell who exists.
  const derived = await derive(password.slice(0, LONGEST_PASSWORD + 1), salt, Number(cost));
  return stored !== undefined && timingSafeEqual(derived, Buffer.from(stored, "hex"));
}
