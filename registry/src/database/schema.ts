// Times are milliseconds since 1970, and flags are 0 or 1: both databases have those alike.
import type { Generated, Kysely } from "kysely";

export interface Schema {
  /** One row. Every change to the index raises it first, which also puts changes in one order. */
  index_state: { id: number; revision: number };
  users: { name: string; password_hash: string | null; created_at: number };
  tokens: {
    id: string;
    user_name: string;
    hash: string;
    label: string;
    /** `session` is a sign-in on the site. */
    kind: "api" | "session";
    /** A JSON list, or null for every scope that the user owns. */
    scopes: string | null;
    read_only: number;
    /** The token that a session was opened with, and that it does not outlive. */
    parent_id: string | null;
    /** The operator made it since the password was last set, so it stands in for a lost one. */
    resets_password: number;
    created_at: number;
    expires_at: number | null;
    revoked_at: number | null;
  };
  scopes: { name: string; created_at: number };
  owners: { scope: string; user_name: string };
  packages: {
    name: string;
    scope: string;
    /** The highest version, a release before a prerelease and either before a yanked one. */
    latest: string;
    description: string;
    downloads: Generated<number>;
    /** The index's revision when this package last changed. */
    revision: number;
    /** When a version was last published. */
    updated_at: number;
  };
  versions: {
    package: string;
    version: string;
    /** Without its build tag, which does not make a version another. */
    version_key: string;
    /** JSON, as the index has it. */
    manifest: string;
    /** The archive's SHA-256, which is also its name in storage. Null if it was imported without. */
    checksum: string | null;
    size: number;
    readme: string | null;
    yanked: Generated<number>;
    deprecated: string | null;
    downloads: Generated<number>;
    /** Orders a package's versions as they were published. */
    position: number;
    published_by: string | null;
    published_at: number;
  };
  /** Numbers that stay taken. */
  removed_versions: { package: string; version_key: string; checksum: string | null };
  /** What the latest version of each package needs, dev dependencies aside. */
  dependencies: { package: string; dependency: string };
  /** Each package's file in the git index, and for a while the ones that it replaced. */
  index_files: { package: string; revision: number; hash: string; packed: Uint8Array; at: number };
  /** The commits that clients were told of, so that any replica can tell what one stands for. */
  index_commits: { hash: string; revision: number; config: string };
  audit_log: {
    id: Generated<number>;
    at: number;
    actor: string;
    action: string;
    subject: string;
    detail: string;
  };
}

/** A connection, or a transaction. */
export type Database = Kysely<Schema>;
