// Yanking and deprecating: all that can change about a published version.
import { checkOwner } from "../accounts/owners";
import type { Caller } from "../accounts/tokens";
import { audit } from "../database/audit";
import { changeIndex } from "../database/revision";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { scopeOf, versionKey } from "../names";
import { summarise } from "./versions";

export const LONGEST_MESSAGE = 500;

/** With no version, every version of the package. */
export interface Target {
  name: string;
  version?: string | undefined;
}

function change(
  database: Database,
  caller: Caller,
  { name, version }: Target,
  action: string,
  values: { yanked?: number; deprecated?: string | null },
): Promise<void> {
  const subject = version === undefined ? name : `${name}@${version}`;
  return changeIndex(database, async (transaction, revision) => {
    await checkOwner(transaction, caller, scopeOf(name));
    const all = transaction.updateTable("versions").set(values).where("package", "=", name);
    const chosen = version === undefined ? all : all.where("version_key", "=", versionKey(version));
    if ((await chosen.executeTakeFirst()).numUpdatedRows === 0n)
      throw new Refusal(404, `There is no \`${subject}\``);
    await summarise(transaction, name, revision);
    await audit(transaction, caller.user, action, subject, values.deprecated ?? "");
  });
}

export function setYanked(
  database: Database,
  caller: Caller,
  target: Target,
  isYanked: boolean,
): Promise<void> {
  return change(database, caller, target, isYanked ? "yanked" : "unyanked", {
    yanked: Number(isYanked),
  });
}

/** A message of null takes the deprecation back. */
export async function setDeprecated(
  database: Database,
  caller: Caller,
  target: Target,
  message: string | null,
): Promise<void> {
  if (
    message !== null &&
    (message === "" || message.length > LONGEST_MESSAGE || /\p{Cc}/u.test(message))
  ) {
    throw new Refusal(400, `The message is one line of 1 to ${LONGEST_MESSAGE} characters`);
  }
  await change(database, caller, target, message === null ? "undeprecated" : "deprecated", {
    deprecated: message,
  });
}
