import { defineCommand } from "../../../src/support/command-line/flags";
import { openArchives } from "../archives/archives";
import { archivesAt, archivesIn, type ArchiveSource } from "../import/archives";
import type { Skip } from "../import/entries";
import { TOKEN_VARIABLE } from "../import/errors";
import { importIndex } from "../import/import";
import { apiOf, openSource, type SourceIndex } from "../import/source";
import type { Storage } from "../registry";
import { address, examples, flagError, STORAGE_FLAGS, storageOf, withDatabase } from "./options";

const PROGRESS_INTERVAL_MS = 5000;

interface ImportOptions extends Storage {
  archives?: string | false;
  api?: string;
}

async function archiveSourceOf(
  source: SourceIndex,
  index: string,
  { archives, api }: ImportOptions,
): Promise<ArchiveSource | undefined> {
  if (archives === false) return undefined;
  if (archives !== undefined) return archivesIn(archives);
  return archivesAt(api ?? (await apiOf(source, index)));
}

async function importFrom(
  source: SourceIndex,
  index: string,
  options: ImportOptions,
): Promise<number> {
  const archiveSource = await archiveSourceOf(source, index, options);
  const archives = openArchives(options);
  let skipped = 0;
  let exitCode = 0;
  const skip = ({ subject, reason, isHarmless }: Skip): void => {
    skipped++;
    if (!isHarmless) exitCode = 1;
    console.error(`Skipped ${subject}: ${reason}`.replace(/\p{Cc}+/gu, " "));
  };
  let reported = Date.now();
  const progress = (done: number): void => {
    if (Date.now() - reported < PROGRESS_INTERVAL_MS) return;
    reported = Date.now();
    console.error(`${done} of ${source.names.length} packages`);
  };
  const counts = await withDatabase(options, (database) =>
    importIndex({ database, archives, source, archiveSource, skip, progress }),
  );
  console.log(
    `Imported packages: ${counts.packages}, versions: ${counts.versions}, archives: ${counts.archives}. Here already: ${counts.present}. Skipped: ${skipped}`,
  );
  if (counts.packages > 0)
    console.error("A new scope has no owner until you run `studless-registry owner SCOPE USER`");
  return exitCode;
}

export const command = defineCommand({
  operands: "INDEX",
  arity: [1, 1],
  flags: {
    archives: {
      value: "FOLDER",
      help: "Read SCOPE/NAME/VERSION.zip there, in place of downloading",
    },
    "no-archives": { help: "Import the index alone; a later import can add them" },
    api: {
      value: "URL",
      help: `Download from here, in place of the index's API. The token is ${TOKEN_VARIABLE}`,
    },
    ...STORAGE_FLAGS,
  },
  examples: examples("import ./index --archives ./packages"),
  async run([index = ""], flags) {
    const [first, second] = (["archives", "no-archives", "api"] as const).filter(
      (name) => flags[name],
    );
    if (first && second) throw flagError("clashing-flags", first, second);
    const archives = flags["no-archives"] ? false : flags.archives;
    const options = { ...storageOf(flags), archives, api: address("api", flags.api) } as const;
    const source = await openSource(index);
    return importFrom(source, index, options).finally(() => source.close());
  },
});
