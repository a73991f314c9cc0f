import { pack } from "../../../kernel/varargs";
import { copyArguments } from "../../../values/transfer";
import type { Behaviour } from "../../tree/behaviour";
import { startingAs } from "../../tree/views";

const STAYS_BEHIND = new Set([
  "Instance",
  "function",
  "thread",
  "RBXScriptSignal",
  "RBXScriptConnection",
]);

/** What reaches another server of a value. */
export function copyData(data: unknown): unknown {
  return copyArguments(pack(data), (value) =>
    STAYS_BEHIND.has(typeOf(value)) ? undefined : value,
  )[0];
}

export const behaviours: Record<string, Behaviour> = {
  TeleportOptions: {
    methods: {
      GetTeleportData: (options) => copyData(options.state),
      SetTeleportData: (options, data) => {
        options.state = copyData(data);
      },
    },
  },
  TeleportAsyncResult: {
    properties: startingAs({ PrivateServerId: "", ReservedServerAccessCode: "" }),
  },
};
