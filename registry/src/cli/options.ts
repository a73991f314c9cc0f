import { redact } from "../../../src/packages/index";
import { errorsOf, type Flag, type FlagValues } from "../../../src/support/command-line/flags";
import { openDatabase } from "../database/open";
import type { Database } from "../database/schema";
import type { Storage } from "../registry";

export const PROGRAM = "studless-registry";

export const flagError = errorsOf(PROGRAM);

/** Flags that environment variables can give too: `--data` is STUDLESS_REGISTRY_DATA. */
export function settings<const Flags extends Record<string, Flag>>(flags: Flags): Flags {
  const entries = Object.entries(flags).map(([name, flag]) => [
    name,
    { ...flag, variable: `STUDLESS_REGISTRY_${name.toUpperCase().replaceAll("-", "_")}` },
  ]);
  return Object.fromEntries(entries) as Flags;
}

export function examples(...calls: string[]): string[] {
  return calls.map((call) => `${PROGRAM} ${call} --data ./registry-data`);
}

export function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw flagError("bad-flag-value", `--${flag}`, text, "a whole number");
}

/** A URL of one of these schemes. Wally takes no bare path, and no address in the style of scp. */
export function address(
  flag: string,
  text: string | undefined,
  schemes = ["http", "https"],
): string | undefined {
  if (text === undefined) return undefined;
  if (URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`))) return text;
  throw flagError("bad-flag-value", `--${flag}`, redact(text), `a URL of ${schemes.join(" or ")}`);
}

export const STORAGE_FLAGS = settings({
  data: { value: "FOLDER", help: "Where SQLite and archives are kept" },
  "database-url": { value: "URL", help: "PostgreSQL, in place of SQLite" },
  "s3-url": { value: "URL", help: "A bucket for archives, in place of files" },
});

export function storageOf(flags: FlagValues<typeof STORAGE_FLAGS>): Storage {
  const s3Url = address("s3-url", flags["s3-url"]);
  return { data: flags.data, databaseUrl: flags["database-url"], s3Url };
}

export async function withDatabase<Result>(
  storage: Storage,
  task: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(storage);
  return task(database).finally(() => database.destroy());
}
