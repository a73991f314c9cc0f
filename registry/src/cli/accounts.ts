// The operator's commands. They work on storage itself, whether or not a server is running.
import type { Command } from "commander";
import { setOwner } from "../accounts/owners";
import { createToken, listTokens, revokeToken } from "../accounts/tokens";
import { createUser } from "../accounts/users";
import { OPERATOR } from "../database/audit";
import type { Storage } from "../registry";
import { wholeNumber, withDatabase, withStorageOptions } from "./options";

interface TokenOptions extends Storage {
  label?: string;
  scope?: string[];
  readOnly?: boolean;
  days?: number;
}

function printLines(rows: object[]): void {
  for (const row of rows) console.log(JSON.stringify(row));
}

export function addAccountCommands(program: Command): void {
  const command = (usage: string, description: string, example: string): Command =>
    withStorageOptions(program.command(usage).description(description)).addHelpText(
      "after",
      `\nExample:\n  studless-registry ${example} --data ./registry-data`,
    );

  command(
    "token <user>",
    "print a new token, creating the user if need be",
    "token ci --scope acme --days 90",
  )
    .option("--label <text>", "what it is for")
    .option("--scope <scope...>", "let it change only these scopes")
    .option("--read-only", "let it change nothing")
    .option("--days <n>", "let it expire", wholeNumber)
    .action((user: string, options: TokenOptions) =>
      withDatabase(options, async (database) => {
        if (await createUser(database, OPERATOR, user)) console.error(`Created the user ${user}`);
        console.log(
          await createToken(database, OPERATOR, { ...options, user, scopes: options.scope }),
        );
      }),
    );
  command("tokens <user>", "list a user's tokens, as JSON lines", "tokens ci").action(
    (user: string, storage: Storage) =>
      withDatabase(storage, async (database) => printLines(await listTokens(database, user))),
  );
  command("revoke <user> <id>", "revoke a token", "revoke ci 3f9a61c07b2e").action(
    (user: string, id: string, storage: Storage) =>
      withDatabase(storage, (database) => revokeToken(database, OPERATOR, user, id)),
  );
  command("owner <scope> <user>", "give a scope to a user, as after an import", "owner acme ci")
    .option("--remove", "take it away instead")
    .action((scope: string, user: string, options: Storage & { remove?: boolean }) =>
      withDatabase(options, (database) =>
        setOwner(database, undefined, scope, user, !options.remove),
      ),
    );
  command("audit", "print the latest changes, as JSON lines", "audit --last 20")
    .option("--last <n>", "how many", wholeNumber, 100)
    .action((options: Storage & { last: number }) =>
      withDatabase(options, async (database) => {
        const latest = await database
          .selectFrom("audit_log")
          .selectAll()
          .orderBy("id", "desc")
          .limit(options.last)
          .execute();
        printLines(latest.reverse());
      }),
    );
}
