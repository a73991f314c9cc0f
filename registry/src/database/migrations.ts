import { type ColumnDefinitionBuilder, type Kysely, type Migration, sql } from "kysely";

export type Dialect = "sqlite" | "postgres";

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const zero = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().defaultTo(0);

async function createAccounts({ schema }: Kysely<unknown>, dialect: Dialect): Promise<void> {
  await schema
    .createTable("users")
    .addColumn("name", "text", key)
    .addColumn("password_hash", "text")
    .addColumn("created_at", "bigint", required)
    .execute();
  await schema
    .createTable("tokens")
    .addColumn("id", "text", key)
    .addColumn("user_name", "text", (column) => column.notNull().references("users.name"))
    .addColumn("hash", "text", (column) => column.notNull().unique())
    .addColumn("label", "text", required)
    .addColumn("kind", "text", required)
    .addColumn("scopes", "text")
    .addColumn("read_only", "integer", zero)
    .addColumn("parent_id", "text")
    .addColumn("created_at", "bigint", required)
    .addColumn("expires_at", "bigint")
    .addColumn("revoked_at", "bigint")
    .execute();
  await schema.createIndex("tokens_by_user").on("tokens").column("user_name").execute();
  await schema
    .createTable("scopes")
    .addColumn("name", "text", key)
    .addColumn("created_at", "bigint", required)
    .execute();
  await schema
    .createTable("owners")
    .addColumn("scope", "text", (column) => column.notNull().references("scopes.name"))
    .addColumn("user_name", "text", (column) => column.notNull().references("users.name"))
    .addPrimaryKeyConstraint("owners_key", ["scope", "user_name"])
    .execute();
  await schema
    .createTable("audit_log")
    .addColumn("id", dialect === "postgres" ? "bigserial" : "integer", key)
    .addColumn("at", "bigint", required)
    .addColumn("actor", "text", required)
    .addColumn("action", "text", required)
    .addColumn("subject", "text", required)
    .addColumn("detail", "text", required)
    .execute();
}

async function createPackages(
  database: Kysely<{ index_state: { id: number; revision: number } }>,
): Promise<void> {
  const { schema } = database;
  await schema
    .createTable("index_state")
    .addColumn("id", "integer", key)
    .addColumn("revision", "bigint", required)
    .execute();
  await database.insertInto("index_state").values({ id: 1, revision: 0 }).execute();
  await schema
    .createTable("packages")
    .addColumn("name", "text", key)
    .addColumn("scope", "text", (column) => column.notNull().references("scopes.name"))
    .addColumn("latest", "text", required)
    .addColumn("description", "text", required)
    .addColumn("downloads", "bigint", zero)
    .addColumn("revision", "bigint", required)
    .addColumn("updated_at", "bigint", required)
    .execute();
  await schema.createIndex("packages_by_revision").on("packages").column("revision").execute();
  await schema.createIndex("packages_by_scope").on("packages").column("scope").execute();
  await schema
    .createTable("versions")
    .addColumn("package", "text", required)
    .addColumn("version", "text", required)
    .addColumn("version_key", "text", required)
    .addColumn("manifest", "text", required)
    .addColumn("checksum", "text")
    .addColumn("size", "integer", required)
    .addColumn("readme", "text")
    .addColumn("yanked", "integer", zero)
    .addColumn("deprecated", "text")
    .addColumn("downloads", "bigint", zero)
    .addColumn("position", "integer", required)
    .addColumn("published_by", "text")
    .addColumn("published_at", "bigint", required)
    .addPrimaryKeyConstraint("versions_key", ["package", "version_key"])
    .execute();
  await schema
    .createTable("dependencies")
    .addColumn("package", "text", required)
    .addColumn("dependency", "text", required)
    .addPrimaryKeyConstraint("dependencies_key", ["package", "dependency"])
    .execute();
  await schema
    .createIndex("dependencies_by_target")
    .on("dependencies")
    .column("dependency")
    .execute();
}

async function createGitIndex({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable("index_files")
    .addColumn("package", "text", required)
    .addColumn("revision", "bigint", required)
    .addColumn("hash", "text", required)
    .addColumn("at", "bigint", required)
    // SQLite keeps bytes as they are in a column of any type.
    .addColumn("packed", "bytea", required)
    .addPrimaryKeyConstraint("index_files_key", ["package", "revision"])
    .execute();
  await schema.createIndex("files_by_revision").on("index_files").column("revision").execute();
  await schema
    .createTable("index_commits")
    .addColumn("hash", "text", key)
    .addColumn("revision", "bigint", required)
    .addColumn("config", "text", required)
    .execute();
  await schema.createIndex("commits_by_revision").on("index_commits").column("revision").execute();
}

async function createRemovals({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable("removed_versions")
    .addColumn("package", "text", required)
    .addColumn("version_key", "text", required)
    .addColumn("checksum", "text")
    .addPrimaryKeyConstraint("removed_versions_key", ["package", "version_key"])
    .execute();
}

async function datePackagesByPublishing(database: Kysely<unknown>): Promise<void> {
  await sql`update packages set updated_at = coalesce(
    (select max(published_at) from versions where package = packages.name), updated_at
  )`.execute(database);
}

async function addPasswordResets({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable("tokens").addColumn("resets_password", "integer", zero).execute();
}

/** They run in the order of their names. One that has been released never changes. */
export function migrations(dialect: Dialect): Record<string, Migration> {
  return {
    "0001-accounts": { up: (database) => createAccounts(database, dialect) },
    "0002-packages": { up: createPackages },
    "0003-git-index": { up: createGitIndex },
    "0004-removals": { up: createRemovals },
    "0005-publishing-dates": { up: datePackagesByPublishing },
    "0006-password-resets": { up: addPasswordResets },
  };
}
