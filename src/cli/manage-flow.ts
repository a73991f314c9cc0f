import { givenToken, tokenFor } from "../packages/credentials";
import { checkPackageName } from "../packages/names";
import { publishError } from "../packages/publishing/errors";
import { chooseRegistry } from "../packages/publishing/local";
import type { Account } from "../packages/publishing/manage";
import { isVersion } from "../packages/versions";
import type { FlagValues } from "./command";
import { usageError } from "./errors";
import { PROJECT_FLAGS } from "./package-flags";

/** The flags of the commands that change something in a Studless registry. */
export const MANAGE_FLAGS = {
  token: { help: "Use this token, not STUDLESS_TOKEN or the saved one", value: "TOKEN" },
  api: { help: "The registry's API, instead of that of the project's registry", value: "URL" },
  ...PROJECT_FLAGS,
} as const;

export async function openAccount(flags: FlagValues<typeof MANAGE_FLAGS>): Promise<Account> {
  const { api, isStudless } = await chooseRegistry(flags["project-path"] ?? ".", flags.api);
  if (isStudless === false) throw publishError("not-studless", api);
  return { api, token: givenToken(flags.token) ?? tokenFor(api) };
}

/** Reads `scope/name`, or `scope/name@version`. */
export function readTarget(text: string): { name: string; version: string | undefined } {
  const [name = "", version, ...rest] = text.split("@");
  if (rest.length > 0 || (version !== undefined && !isVersion(version))) {
    throw usageError(
      "bad-flag-value",
      "VERSION",
      text.slice(name.length + 1),
      "one whole version, such as 1.2.0",
    );
  }
  return { name: checkPackageName(name), version };
}
