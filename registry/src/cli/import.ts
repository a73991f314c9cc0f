import { type Command, Option } from "commander";
import { openArchives } from "../archives/archives";
import { archivesAt, archivesIn, type ArchiveSource } from "../import/archives";
import type { Skip } from "../import/entries";
import { TOKEN_VARIABLE } from "../import/errors";
import { importIndex } from "../import/import";
import { apiOf, openSource, type SourceIndex } from "../import/source";
import type { Storage } from "../registry";
import { webAddress, withDatabase, withStorageOptions } from "./options";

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
): Promise<void> {
  const archiveSource = await archiveSourceOf(source, index, options);
  const archives = openArchives(options);
  let skipped = 0;
  const skip = ({ subject, reason, isHarmless }: Skip): void => {
    skipped++;
    if (!isHarmless) process.exitCode = 1;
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
}

export function addImportCommand(program: Command): void {
  withStorageOptions(
    program.command("import <index>").description("import a Wally index, from a folder or git URL"),
  )
    .option("--archives <dir>", "read SCOPE/NAME/VERSION.zip there, in place of downloading")
    .option("--no-archives", "import the index alone; a later import can add them")
    .addOption(
      new Option("--api <url>", "download from here, in place of the index's API")
        .argParser(webAddress)
        .conflicts("archives"),
    )
    .addHelpText(
      "after",
      `\nDownloads present the token in ${TOKEN_VARIABLE}. Run it again to resume.\nIt exits with 1 if a version was left out.\n\nExample:\n  studless-registry import ./index --archives ./packages --data ./registry-data`,
    )
    .action(async (index: string, options: ImportOptions) => {
      const source = await openSource(index);
      await importFrom(source, index, options).finally(() => source.close());
    });
}
