// The operator's commands. They work on storage itself, whether or not a server is running.
import { defineCommand } from "../../../src/support/command-line/flags";
import { setOwner } from "../accounts/owners";
import { createToken, listTokens, revokeToken } from "../accounts/tokens";
import { createUser } from "../accounts/users";
import { OPERATOR } from "../database/audit";
import { examples, STORAGE_FLAGS, storageOf, wholeNumber, withDatabase } from "./options";

function printLines(rows: object[]): void {
  for (const row of rows) console.log(JSON.stringify(row));
}

export const token = defineCommand({
  operands: "USER",
  arity: [1, 1],
  flags: {
    label: { value: "TEXT", help: "What it is for" },
    scope: {
      value: "SCOPE",
      repeatable: true,
      help: "Let it change only this scope. Repeat it for more",
    },
    "read-only": { help: "Let it change nothing" },
    days: { value: "N", help: "Let it expire" },
    ...STORAGE_FLAGS,
  },
  examples: examples("token ci --scope acme --days 90"),
  async run([user = ""], flags) {
    const { label, scope: scopes, "read-only": readOnly } = flags;
    const days = wholeNumber("days", flags.days);
    await withDatabase(storageOf(flags), async (database) => {
      if (await createUser(database, OPERATOR, user)) console.error(`Created the user ${user}`);
      console.log(await createToken(database, OPERATOR, { user, label, scopes, readOnly, days }));
    });
    return 0;
  },
});

export const tokens = defineCommand({
  operands: "USER",
  arity: [1, 1],
  flags: STORAGE_FLAGS,
  examples: examples("tokens ci"),
  async run([user = ""], flags) {
    printLines(await withDatabase(storageOf(flags), (database) => listTokens(database, user)));
    return 0;
  },
});

export const revoke = defineCommand({
  operands: "USER ID",
  arity: [2, 2],
  flags: STORAGE_FLAGS,
  examples: examples("revoke ci 3f9a61c07b2e"),
  async run([user = "", id = ""], flags) {
    await withDatabase(storageOf(flags), (database) => revokeToken(database, OPERATOR, user, id));
    return 0;
  },
});

export const owner = defineCommand({
  operands: "SCOPE USER",
  arity: [2, 2],
  flags: { remove: { help: "Take it away instead" }, ...STORAGE_FLAGS },
  examples: examples("owner acme ci"),
  async run([scope = "", user = ""], flags) {
    await withDatabase(storageOf(flags), (database) =>
      setOwner(database, undefined, scope, user, !flags.remove),
    );
    return 0;
  },
});

export const audit = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: { last: { value: "N", help: "How many (100)" }, ...STORAGE_FLAGS },
  examples: examples("audit --last 20"),
  async run(_, flags) {
    const count = wholeNumber("last", flags.last) ?? 100;
    const latest = await withDatabase(storageOf(flags), (database) =>
      database.selectFrom("audit_log").selectAll().orderBy("id", "desc").limit(count).execute(),
    );
    printLines(latest.reverse());
    return 0;
  },
});
