import { createHash, randomBytes } from "node:crypto";
import { audit, OPERATOR } from "../database/audit";
import type { Database, Schema } from "../database/schema";
import { Refusal } from "../errors";
import { checkScope } from "../names";

const DAY_MS = 24 * 60 * 60 * 1000;
const LONGEST_LABEL = 100;
const MOST_DAYS = 36_500;

/** Who is asking, and what the token lets them do. */
export interface Caller {
  user: string;
  tokenId: string;
  kind: Schema["tokens"]["kind"];
  readOnly: boolean;
  /** Nothing for a token that is good for every scope of its user. */
  scopes: string[] | undefined;
  /** The token that a session was opened with. */
  parentId: string | undefined;
  /** Whether it may set the password without knowing the current one. */
  resetsPassword: boolean;
}

export function isLimited({
  readOnly,
  scopes,
}: Pick<TokenRequest, "readOnly" | "scopes">): boolean {
  return readOnly === true || scopes !== undefined;
}

export interface TokenRequest {
  user: string;
  kind?: Caller["kind"];
  label?: string | undefined;
  scopes?: string[] | undefined;
  readOnly?: boolean | undefined;
  /** By default, it never expires. */
  days?: number | undefined;
  parentId?: string | undefined;
  /** 32 bytes that nobody can guess, by default random. The same ones make only one token. */
  secret?: Buffer | undefined;
}

/** A token is 256 random bits, so a fast hash is enough. */
function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Returns the token itself, which is never stored. */
export async function createToken(
  database: Database,
  actor: string,
  request: TokenRequest,
): Promise<string> {
  const { user, kind = "api", label = "", scopes, readOnly = false, days } = request;
  if (label.length > LONGEST_LABEL || /\p{Cc}/u.test(label))
    throw new Refusal(400, `A label is one line of up to ${LONGEST_LABEL} characters`);
  if (days !== undefined && !(days > 0 && days <= MOST_DAYS))
    throw new Refusal(400, `A token lasts more than 0 and at most ${MOST_DAYS} days`);
  scopes?.forEach(checkScope);

  const token = `studless_${(request.secret ?? randomBytes(32)).toString("base64url")}`;
  const id = randomBytes(6).toString("hex");
  const now = Date.now();
  await database.transaction().execute(async (transaction) => {
    const made = await transaction
      .insertInto("tokens")
      .values({
        ...{ id, user_name: user, hash: hashOf(token), label, kind, created_at: now },
        scopes: scopes ? JSON.stringify(scopes) : null,
        read_only: Number(readOnly),
        parent_id: request.parentId ?? null,
        resets_password: Number(actor === OPERATOR),
        expires_at: days === undefined ? null : now + Math.ceil(days * DAY_MS),
      })
      .onConflict((conflict) => conflict.column("hash").doNothing())
      .returning("id")
      .executeTakeFirst();
    if (made)
      await audit(transaction, actor, kind === "api" ? "token-created" : "signed-in", user, id);
  });
  return token;
}

function isLive(token: Schema["tokens"] | undefined): boolean {
  return token?.revoked_at === null && (token.expires_at ?? Infinity) > Date.now();
}

/** Nothing for a token that is unknown, expired or revoked. */
export async function findCaller(database: Database, token: string): Promise<Caller | undefined> {
  const row = await database
    .selectFrom("tokens")
    .selectAll()
    .where("hash", "=", hashOf(token))
    .executeTakeFirst();
  if (!row || !isLive(row)) return undefined;
  const { parent_id: parentId } = row;
  const origin =
    parentId === null
      ? row
      : await database
          .selectFrom("tokens")
          .selectAll()
          .where("id", "=", parentId)
          .executeTakeFirst();
  if (!isLive(origin)) return undefined;
  const scopes = row.scopes === null ? undefined : (JSON.parse(row.scopes) as string[]);
  return {
    user: row.user_name,
    tokenId: row.id,
    kind: row.kind,
    readOnly: row.read_only === 1,
    scopes,
    parentId: parentId ?? undefined,
    resetsPassword: origin?.resets_password === 1,
  };
}

export function listTokens(
  database: Database,
  user: string,
): Promise<
  Omit<Schema["tokens"], "hash" | "kind" | "user_name" | "parent_id" | "resets_password">[]
> {
  return database
    .selectFrom("tokens")
    .select(["id", "label", "scopes", "read_only", "created_at", "expires_at", "revoked_at"])
    .where("user_name", "=", user)
    .where("kind", "=", "api")
    .where("revoked_at", "is", null)
    .orderBy("created_at")
    .execute();
}

/** One that is revoked already stays so. */
export async function revokeToken(
  database: Database,
  actor: string,
  user: string,
  id: string,
): Promise<void> {
  const unknown = new Refusal(404, `\`${user}\` has no such token`);
  // PostgreSQL fails on a NUL, so only a possible id is looked up.
  if (!/^[\da-f]+$/.test(id)) throw unknown;
  await database.transaction().execute(async (transaction) => {
    const { numUpdatedRows } = await transaction
      .updateTable("tokens")
      .set({ revoked_at: Date.now() })
      .where("id", "=", id)
      .where("user_name", "=", user)
      .where("revoked_at", "is", null)
      .executeTakeFirst();
    if (numUpdatedRows > 0n) return audit(transaction, actor, "token-revoked", user, id);
    const own = transaction.selectFrom("tokens").select("id").where("user_name", "=", user);
    if (!(await own.where("id", "=", id).executeTakeFirst())) throw unknown;
  });
}
