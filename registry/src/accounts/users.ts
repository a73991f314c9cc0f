import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { audit } from "../database/audit";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import type { Caller } from "./tokens";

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

async function passwordHashOf(database: Database, name: string): Promise<string | undefined> {
  if (!USER_NAME.test(name)) return undefined;
  const query = database.selectFrom("users").select("password_hash").where("name", "=", name);
  return (await query.executeTakeFirst())?.password_hash ?? undefined;
}

export async function hasPassword(database: Database, name: string): Promise<boolean> {
  return (await passwordHashOf(database, name)) !== undefined;
}

export async function needsCurrentPassword(database: Database, caller: Caller): Promise<boolean> {
  return !caller.resetsPassword && (await hasPassword(database, caller.user));
}

/** Also ends the user's other sign-ins on the site. */
export async function setPassword(
  database: Database,
  caller: Caller,
  current: string,
  password: string,
): Promise<void> {
  const { user: name, tokenId: keptSession } = caller;
  if (
    (await needsCurrentPassword(database, caller)) &&
    !(await isPassword(database, name, current))
  ) {
    // The second of a double click finds it done.
    if (await isPassword(database, name, password)) return;
    throw new Refusal(403, "The current password is wrong");
  }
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
    await transaction
      .updateTable("tokens")
      .set({ resets_password: 0 })
      .where("user_name", "=", name)
      .execute();
    await audit(transaction, name, "password-set", name);
  });
}

export async function isPassword(
  database: Database,
  name: string,
  password: string,
): Promise<boolean> {
  const [, cost = COST, salt = "", stored] =
    (await passwordHashOf(database, name))?.split("$") ?? [];
  // Derived even for an unknown user, so that the time taken does not tell who exists.
  const derived = await derive(password.slice(0, LONGEST_PASSWORD + 1), salt, Number(cost));
  return stored !== undefined && timingSafeEqual(derived, Buffer.from(stored, "hex"));
}
