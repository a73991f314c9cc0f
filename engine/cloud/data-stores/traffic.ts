import type { DataStoreRequest } from "../../../types/harness";

/** The requests of all servers so far, oldest first, and the seconds that each takes. */
export const traffic = { sent: new Array<DataStoreRequest>(), latency: 0 };
