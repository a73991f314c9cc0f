import { type Command, InvalidArgumentError, Option } from "commander";
import { openDatabase } from "../database/open";
import type { Database } from "../database/schema";
import { usageError } from "../errors";
import type { Storage } from "../registry";

/** An option that an environment variable can give too: `--data` is STUDLESS_REGISTRY_DATA. */
export function setting(flags: string, help: string): Option {
  const option = new Option(flags, help);
  return option.env(`STUDLESS_REGISTRY_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** A switch's variable says on or off by its value, where Commander asks only whether it is set. */
export function switchSetting(flag: string, help: string): Option {
  const option = setting(flag, help);
  const variable = option.envVar as string;
  const value = process.env[variable]?.trim() ?? "";
  if (/^(?:true|1|yes|on)$/i.test(value)) return option;
  if (/^(?:false|0|no|off|)$/i.test(value)) return new Option(flag, `${help} (env: ${variable})`);
  throw usageError("bad-switch", variable, value);
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,10}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function webAddress(text: string): string {
  if (!URL.canParse(text) || !/^https?:/.test(text))
    throw new InvalidArgumentError("It must be an http or https URL.");
  return text;
}

/** Wally takes no bare path, and no address in the style of scp. */
export function indexAddress(text: string): string {
  if (!URL.canParse(text) || !/^(?:https?|git|file):\/\//.test(text))
    throw new InvalidArgumentError("It must be an http, https, git or file URL.");
  return text;
}

export function withStorageOptions(command: Command): Command {
  return command
    .addOption(setting("--data <dir>", "where SQLite and archives are kept"))
    .addOption(setting("--database-url <url>", "PostgreSQL, in place of SQLite"))
    .addOption(
      setting("--s3-url <url>", "a bucket for archives, in place of files").argParser(webAddress),
    );
}

export async function withDatabase<Result>(
  storage: Storage,
  task: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(storage);
  return task(database).finally(() => database.destroy());
}
