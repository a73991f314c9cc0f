import { idOf, type Manifest, sha256 } from "../../../src/packages/index";
import { checkOwner, checkTokenAllows, claimOrCheckOwner, hasScope } from "../accounts/owners";
import type { Caller } from "../accounts/tokens";
import { audit } from "../database/audit";
import { changeIndex } from "../database/revision";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { isUpstreamScope } from "../index/upstream";
import type { Registry } from "../registry";
import { checkDependencies } from "./dependencies";
import { inspectUpload } from "./inspect";
import { isRemoved } from "./remove";
import { scopeOf, versionKey } from "../names";
import { listVersions, summarise } from "./versions";

/** A scope here hides the upstream's, so claiming one would replace its packages for everybody. */
async function checkIsClaimable(
  { settings: { upstream } }: Registry,
  { user }: Caller,
  scope: string,
): Promise<void> {
  if (upstream === undefined || !(await isUpstreamScope(upstream, scope))) return;
  throw new Refusal(
    403,
    `The scope \`${scope}\` exists in the upstream registry, and one here would replace its packages. Choose another, or ask the operator to run \`studless-registry owner ${scope} ${user}\``,
  );
}

/** Returns how many versions the package has. */
async function checkIsNew(database: Database, manifest: Manifest): Promise<number> {
  if (await isRemoved(database, manifest.name, manifest.version))
    throw new Refusal(
      409,
      `\`${idOf(manifest)}\` was removed, and its number stays taken. Raise the version and publish again`,
    );
  const versions = await listVersions(database, manifest.name);
  if (versions.every(({ version }) => versionKey(version) !== versionKey(manifest.version)))
    return versions.length;
  throw new Refusal(
    409,
    `\`${idOf(manifest)}\` is already published. Raise the version and publish again`,
  );
}

/** Publishes an archive whole or not at all, and returns its id. */
export async function publish(registry: Registry, caller: Caller, bytes: Buffer): Promise<string> {
  const { database, archives } = registry;
  const { manifest, line, readme } = inspectUpload(bytes);
  const { name, version } = manifest;
  const scope = scopeOf(name);
  // Checked here so that a refused publish stores nothing, and again below, where it counts.
  checkTokenAllows(caller, scope);
  if (await hasScope(database, scope)) await checkOwner(database, caller, scope);
  else await checkIsClaimable(registry, caller, scope);
  await checkIsNew(database, manifest);
  await checkDependencies(registry, manifest);

  // The archive goes first: one that no version names is harmless, and the reverse is not.
  const checksum = sha256(bytes);
  await archives.put(checksum, bytes);
  await changeIndex(database, async (transaction, revision) => {
    await claimOrCheckOwner(transaction, caller, scope);
    const position = await checkIsNew(transaction, manifest);
    await transaction
      .insertInto("versions")
      .values({
        ...{ package: name, version, version_key: versionKey(version), position },
        ...{ manifest: line, readme, checksum, size: bytes.length },
        ...{ published_by: caller.user, published_at: Date.now() },
      })
      .execute();
    await summarise(transaction, name, revision);
    await audit(transaction, caller.user, "published", idOf(manifest), checksum);
  });
  return idOf(manifest);
}
