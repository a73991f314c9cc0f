// The status codes of memory stores.
import { fail } from "../../kernel/errors";

export const STATUSES = {
  AccessDenied: "Unauthorized to access game data.",
  DataStructureItemsOverLimit: "The data structure holds too many items.",
  DataStructureMemoryOverLimit: "The data structure exceeds its memory limit.",
  DataStructureRequestsOverLimit: "The data structure gets too many requests.",
  DataUpdateConflict: "Conflict due to concurrent update.",
  InternalError: "Internal Error.",
  InvalidClientAccess: "MemoryStoreService must be called from server.",
  InvalidExpirationTime: "The field 'expiration' time must be between 0 and 3,888,000.",
  InvalidRequest: "The request is malformed.",
  ItemValueSizeTooLarge: "Value size exceeds limit (32 KB).",
  PartitionRequestsOverLimit: "The partition gets too many requests.",
  RequestThrottled: "Recent MemoryStores requests hit one or more limits.",
  TotalMemoryOverLimit: "The game exceeds its memory quota.",
  TotalRequestsOverLimit: "The game exceeds its quota of requests.",
  TransformCallbackFailed: "Failed to invoke transformation callback function.",
  UpdateConflict: "Exceeded max number of retries.",
};

export function refuse(status: keyof typeof STATUSES, detail = STATUSES[status]): never {
  fail(`${status}: ${detail}`);
}
