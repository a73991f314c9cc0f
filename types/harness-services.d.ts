// The parts of the harness that stand for Roblox's backend. All have the same four functions.
import type { AccountHarness } from "./harness-accounts";
import type { DataStoreHarness } from "./harness-data-stores";
import type { PurchaseHarness } from "./harness-purchases";

/** The fields of a request narrow which ones fail. */
export type Failure<Request, Code> = Partial<Request> & {
  /** How many requests fail: by default one, and `math.huge` for an outage. */
  times?: number;
  /** With `"after"`, a request takes effect although its caller gets the error. */
  when?: "before" | "after";
  /** Which of the service's errors it is. By default an internal one. */
  code?: Code;
  /** Replaces the usual message. */
  message?: string;
};

export interface ServiceHarness<Request, Code = number> {
  /** Makes the next requests that match fail. Returns what calls that off. */
  fail: (failure?: Failure<Request, Code>) => () => void;
  /** How long a trip to the backend takes. At least a frame. */
  setLatency: (seconds: number) => void;
  /** The requests so far, oldest first. An answer from a cache is none. */
  requests: () => Request[];
  /** Forgets all that is stored or described, and failures, latency and requests. */
  reset: () => void;
}

/** A Player of any side, or a user's id. */
export type UserTarget = Player | number;

export type MemoryStoreMethod =
  | "GetAsync"
  | "SetAsync"
  | "UpdateAsync"
  | "RemoveAsync"
  | "GetRangeAsync"
  | "GetSizeAsync"
  | "ListItemsAsync"
  | "AddAsync"
  | "ReadAsync";

export interface MemoryStoreRequest {
  method: MemoryStoreMethod;
  /** The name of the map or queue. */
  store: string;
  key?: string;
}

export type MemoryStoreKind = "HashMap" | "SortedMap" | "Queue";

/** A failure's `code` is a status, such as `"TotalRequestsOverLimit"`. */
export interface MemoryStoreHarness extends ServiceHarness<MemoryStoreRequest, string> {
  get: (kind: "HashMap" | "SortedMap", name: string, key: string) => unknown;
  /** A map's values by key, or a queue's in the order of reading, with those that a read hides. */
  getAll: (kind: MemoryStoreKind, name: string) => Record<string, unknown> | unknown[];
  /** Writes as another server would, but at once. No value removes the key. */
  set: (
    kind: "HashMap" | "SortedMap",
    name: string,
    key: string,
    value: unknown,
    options?: { expiration?: number; sortKey?: number | string },
  ) => void;
  /** Adds to a queue. */
  add: (name: string, value: unknown, options?: { expiration?: number; priority?: number }) => void;
  /** Replaces Roblox's formulas for the game's memory, and for its request units a minute. */
  setQuota: (quota: { bytes?: number; requests?: number }) => void;
}

export interface MessagingRequest {
  /** `"Deliver"` is a message's way to one server. Failing it loses the message there. */
  method: "PublishAsync" | "SubscribeAsync" | "Deliver";
  topic: string;
}

export interface MessagingHarness extends ServiceHarness<MessagingRequest> {
  /** Publishes as another server would. */
  publish: (topic: string, data: unknown) => void;
  /** The data of each message so far, oldest first. */
  published: (topic: string) => unknown[];
}

export interface TeleportRequest {
  /** `"Departure"` is one player's way out. Failing it fires `TeleportInitFailed`. */
  method: "TeleportAsync" | "ReserveServerAsync" | "GetPlayerPlaceInstanceAsync" | "Departure";
  placeId?: number;
  userId?: number;
}

export interface PlaceOptions {
  /** For the servers that teleports start there. By default those of the server that is left. */
  mocks?: Record<string, unknown>;
  /** A place of this game that this project does not build. Players who go there just leave. */
  isOtherProject?: boolean;
  /** The same, but it also refuses parties and reservations. */
  isOtherGame?: boolean;
  exists?: boolean;
}

export interface Departure {
  userId: number;
  placeId: number;
  data: unknown;
  /** Of a reserved server. */
  accessCode?: string;
}

/** A failure's `code` is the name of an `Enum.TeleportResult`. */
export interface TeleportHarness extends ServiceHarness<
  TeleportRequest,
  Exclude<Enum.TeleportResult["Name"], "Success">
> {
  setPlace: (placeId: number, options: PlaceOptions) => void;
  /** Makes a user's next join the end of a teleport from another place. */
  setArrival: (
    userId: number,
    options: { data?: unknown; sourcePlaceId?: number; members?: number[] },
  ) => void;
  /** The teleports on which a player has left, oldest first. */
  departures: () => Departure[];
}

export type ChatMethod =
  | "SendAsync"
  | "FilterStringAsync"
  | "CanUserChatAsync"
  | "CanUsersChatAsync"
  | "CanUsersDirectChatAsync"
  | "GetChatGroupsAsync";

export interface ChatHarness extends ServiceHarness<{ method: ChatMethod; userId?: number }> {
  /** Names what the filter turns into `#`, in any letter case. By default it hides nothing. */
  setFiltered: (words: string[]) => void;
}

export interface RecordedCall {
  side: string;
  target: Instance;
  method: string;
  args: unknown[];
}

/** What a player can do with Roblox's own interface. On `harness`, it is the local player. */
export interface PlayerServices {
  /** Buys what the open prompt offers. It waits up to 5 seconds for one, and then returns at once. */
  confirmPurchase: () => void;
  cancelPurchase: () => void;
  /** Types a message or a command in the chat bar, and returns once the server has answered. */
  chat: (text: string) => void;
  /** What the chat window shows, oldest first. */
  chatMessages: () => TextChatMessage[];
}

export interface ServicesHarness {
  accounts: AccountHarness;
  dataStores: DataStoreHarness;
  memoryStores: MemoryStoreHarness;
  messaging: MessagingHarness;
  purchases: PurchaseHarness;
  teleports: TeleportHarness;
  textChat: ChatHarness;
  /** The calls so far whose only effect is on a screen or a dashboard, such as `Emit`. */
  calls: (method?: string) => RecordedCall[];
  /** Resets every service, data stores too. */
  resetServices: () => void;
}
