// The errors of Roblox's "Data store error codes and limits". X stands for a detail.
import { fail } from "../../kernel/errors";

const dropped = (name: string) =>
  `${name} request dropped. Request was throttled but queue was full.`;
const shuttingDown = (name: string) =>
  `Request failed. ${name} is inaccessible while the experience is shutting down.`;

/** Each message, with the detail that it has when a test injects it. */
const MESSAGES = new Map<number | string, [message: string, detail?: string]>([
  [101, ["Key name can't be empty."]],
  [102, ["X exceeds the 50 character limit.", "Key name"]],
  [103, ["Can't allow X in DataStore.", "function"]],
  [104, ["Can't store X in DataStore.", "Dictionary"]],
  [105, ["Serialized value exceeds 4MB limit."]],
  [106, ["X.", "PageSize must be within a predefined range"]],
  [107, ["MaxValue must be greater than or equal to MinValue."]],
  [301, [dropped("GetAsync")]],
  [302, [dropped("SetAsync")]],
  [303, [dropped("IncrementAsync")]],
  [304, [dropped("UpdateAsync")]],
  [305, [dropped("GetSorted")]],
  [306, [dropped("RemoveAsync")]],
  [401, [shuttingDown("DataModel")]],
  [402, [shuttingDown("LuaWebService")]],
  [403, ["Can't write to DataStore from Studio because API access is not enabled."]],
  [404, ["OrderedDataStore doesn't exist."]],
  [501, ["Can't parse response because data might be corrupted."]],
  [502, ["API Services rejected the request with error X.", "HTTP 500 (Internal Server Error)"]],
  [503, ["Data store request was successful but key wasn't found."]],
  [504, ["Data store request was successful but the response wasn't formatted correctly."]],
  [505, ["OrderedDataStore request was successful but the response wasn't formatted correctly."]],
  [
    509,
    [
      "Data store operations are blocked while running on a Personal RCC " +
        "to prevent possible data corruption.",
    ],
  ],
  [511, ["Metadata attribute size exceeds X limit.", "300"]],
  [512, ["UserID size exceeds X limit.", "4"]],
  [513, ["Attribute X format is invalid.", "metadata"]],
  ["DatastoreDeleted", ["The data store is deleted."]],
  ["DatastoreThrottled", ["The request rate exceeds the allowed maximum for the datastore."]],
  ["InternalServerError", ["An internal server error occurred."]],
  ["InvalidExclusiveStartKey", ["The provided exclusive start key is not valid."]],
  ["InvalidPlace", ["The provided place is invalid."]],
  ["InvalidTarget", ["The provided target is invalid."]],
  ["InvalidTimestamp", ["Timestamp must be positive and not more than ten minutes in the future."]],
  ["InvalidUniverse", ["The provided universe is invalid."]],
  ["InvalidUserIds", ["The provided user IDs have an invalid format."]],
  ["KeyNotFound", ["The requested key doesn't exist."]],
  ["KeyThrottled", ["The request rate exceeds the allowed maximum for the key."]],
]);

for (const kind of ["Standard", "Ordered"]) {
  for (const action of ["Read", "Write", "List", "Remove"]) {
    const start = `${kind}${action} request was throttled by`;
    MESSAGES.set(`${kind}${action}ExperienceThrottled`, [`${start} experience limits.`]);
    MESSAGES.set(`${kind}${action}GameServerThrottled`, [
      `${start} game server limits or the request queue was full.`,
    ]);
  }
}

for (const method of [
  "GetVersionAsync",
  "GetVersionAtTimeAsync",
  "ListDataStoresAsync",
  "ListKeysAsync",
  "ListVersionsAsync",
  "RemoveVersionAsync",
]) {
  MESSAGES.set(`${method}Throttle`, [`${method} request dropped. Request was throttled.`]);
}

/** The text of a documented error, by its code or, where it has none, its name. */
export function errorText(code: number | string, detail?: string): string | undefined {
  const known = MESSAGES.get(code);
  return known && `${code}: ${known[0].gsub("X", () => detail ?? known[1] ?? "X")[0]}`;
}

export function refuse(code: number | string, detail?: string, hint?: string): never {
  fail(errorText(code, detail)! + (hint !== undefined ? `\n\nhint: ${hint}` : ""));
}
