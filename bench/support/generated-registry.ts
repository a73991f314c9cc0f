// Fills a registry's database directly: publishing tens of thousands of versions would take minutes.
import { createToken } from "../../registry/src/accounts/tokens";
import { createUser } from "../../registry/src/accounts/users";
import { OPERATOR } from "../../registry/src/database/audit";
import { withDatabase } from "../../registry/src/cli/options";
import { changeIndex } from "../../registry/src/database/revision";
import type { Database } from "../../registry/src/database/schema";
import { summarise } from "../../registry/src/packages/versions";
import type { Storage } from "../../registry/src/registry";
import { manifestToJson } from "../../src/packages/manifest/json";
import { parseManifest } from "../../src/packages/manifest/read";
import { sha256 } from "../../src/support/digest";

const PACKAGES_PER_SCOPE = 4;

export const WORDS = (
  "signal promise maid state store spring tween input camera network remote data profile zone " +
  "timer queue logger loader button layout theme sound path octree grid random table string " +
  "buffer react hook entity"
).split(" ");

function wordOf(seed: number): string {
  return WORDS[(Math.imul(seed + 1, 0x9e3779b1) >>> 16) % WORDS.length] as string;
}

function scopeOf(index: number): string {
  return `team${Math.floor(index / PACKAGES_PER_SCOPE)}`;
}

export function nameOf(index: number): string {
  return `${scopeOf(index)}/${wordOf(index)}-${wordOf(index * 7)}${index % PACKAGES_PER_SCOPE}`;
}

function manifestOf(index: number, version: string): string {
  const about = Array.from({ length: 6 }, (_, at) => wordOf(index * 31 + at)).join(" ");
  const toml = `
    [package]
    name = "${nameOf(index)}"
    version = "${version}"
    description = "A library for ${about}"
    license = "MIT"
    registry = "http://127.0.0.1/index.git"
    realm = "shared"
    [dependencies]
    ${index > 0 ? `Base = "${nameOf(index >> 1)}@1.0.0"` : ""}`;
  return JSON.stringify(manifestToJson(parseManifest(toml, "wally.toml")));
}

async function addPackage(database: Database, index: number, count: number): Promise<void> {
  const scope = { name: scopeOf(index), created_at: Date.now() };
  if (index % PACKAGES_PER_SCOPE === 0) await database.insertInto("scopes").values(scope).execute();
  const rows = Array.from({ length: count }, (_, position) => {
    const version = `1.${position}.0`;
    const manifest = manifestOf(index, version);
    return {
      ...{ package: nameOf(index), version, version_key: version, position, manifest },
      ...{ checksum: sha256(Buffer.from(manifest)), size: 0, published_at: Date.now() },
    };
  });
  await database.insertInto("versions").values(rows).execute();
}

/** Stores no archives. Returns a token to publish with. */
export function fillRegistry(place: Storage, packages: number, versions: number): Promise<string> {
  const versionsBefore = (index: number): number => Math.floor((index * versions) / packages);
  return withDatabase(place, async (database) => {
    await changeIndex(database, async (transaction, revision) => {
      for (let index = 0; index < packages; index++) {
        await addPackage(transaction, index, versionsBefore(index + 1) - versionsBefore(index));
        await summarise(transaction, nameOf(index), revision);
      }
    });
    await createUser(database, OPERATOR, "bench");
    return createToken(database, OPERATOR, { user: "bench" });
  });
}
