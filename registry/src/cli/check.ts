// Verifies storage, as after a crash or a restore. Servers may be running meanwhile.
import { sha256 } from "../../../src/packages/index";
import { defineCommand } from "../../../src/support/command-line/flags";
import { type Archives, openArchives } from "../archives/archives";
import type { Database } from "../database/schema";
import { fileOf } from "../index/files";
import { gitObject } from "../index/objects";
import { indexLine, listVersions, summaryOf } from "../packages/versions";
import { examples, STORAGE_FLAGS, storageOf, withDatabase } from "./options";

const ARCHIVES_AT_ONCE = 8;

async function archiveProblem(
  archives: Archives,
  checksum: string,
  size: number,
): Promise<string | undefined> {
  const bytes = await archives.get(checksum);
  if (!bytes) return `its archive ${checksum} is missing`;
  if (sha256(bytes) !== checksum) return `its archive ${checksum} is damaged`;
  return bytes.length === size ? undefined : `its archive does not have the stated ${size} bytes`;
}

async function summaryProblem(database: Database, name: string): Promise<string | undefined> {
  const versions = await listVersions(database, name);
  const stored = await database
    .selectFrom("packages")
    .select(["latest", "description"])
    .where("name", "=", name)
    .executeTakeFirst();
  if (!stored) return "it has versions, but is not listed";
  if (versions.length === 0) return "it is listed, but has no versions";
  const { latest, description, needs } = summaryOf(versions);
  if (stored.latest !== latest) return `its latest version is ${latest}, not ${stored.latest}`;
  if (stored.description !== description) return `its description is not that of ${latest}`;
  const file = await database
    .selectFrom("index_files")
    .select("hash")
    .where("package", "=", name)
    .orderBy("revision", "desc")
    .executeTakeFirst();
  if (file?.hash !== gitObject("blob", fileOf(versions.map(indexLine))).hash)
    return "its file in the git index does not list its versions";
  const rows = await database
    .selectFrom("dependencies")
    .select("dependency")
    .where("package", "=", name)
    .execute();
  const agree = rows.length === needs.size && rows.every((row) => needs.has(row.dependency));
  return agree ? undefined : `its dependencies are not those of ${latest}`;
}

async function check(database: Database, archives: Archives): Promise<number> {
  let problems = 0;
  const report = (subject: string, problem: string | undefined): void => {
    if (problem === undefined) return;
    problems++;
    console.log(`${subject}: ${problem}`);
  };

  const versions = await database
    .selectFrom("versions")
    .select(["package", "version", "checksum", "size"])
    .execute();
  const unchecked = versions.values();
  const checkArchives = async (): Promise<void> => {
    for (const { package: name, version, checksum, size } of unchecked)
      if (checksum) report(`${name}@${version}`, await archiveProblem(archives, checksum, size));
  };
  await Promise.all(Array.from({ length: ARCHIVES_AT_ONCE }, checkArchives));

  const listed = await database.selectFrom("packages").select("name").execute();
  const names = new Set([...listed.map((row) => row.name), ...versions.map((row) => row.package)]);
  // One snapshot, or a publish between two queries would look like damage.
  await database
    .transaction()
    .setIsolationLevel("repeatable read")
    .execute(async (snapshot) => {
      for (const name of names) report(name, await summaryProblem(snapshot, name));
    });

  const bare = versions.filter(({ checksum }) => !checksum).length;
  const counts = `Packages: ${names.size}. Versions: ${versions.length}`;
  const imported = bare > 0 ? `, ${bare} imported without an archive` : "";
  console.log(`${counts}${imported}. Problems: ${problems}`);
  return problems > 0 ? 1 : 0;
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: STORAGE_FLAGS,
  examples: examples("check"),
  run(_, flags) {
    const storage = storageOf(flags);
    return withDatabase(storage, (database) => check(database, openArchives(storage)));
  },
});
