import type { Patch } from "../../../shared/replication/protocol";

export type WritableOn = "server" | "client" | "client-server";

export interface Settings {
  readonly key: string;
  readonly initial: unknown;
  readonly writableOn: WritableOn;
  /** Seconds to gather changes. */
  readonly interval: number;
}

/** What a client is sent. */
export interface View {
  data: unknown;
  /** The last of its own edits that `data` takes into account. */
  readonly edit?: number;
}

export interface Edit {
  readonly id: number;
  readonly patch: Patch;
}
