import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { isLive } from "../../tree/role";
import { withViews } from "../../tree/views";

const opposite = (value: boolean) => !value;

export const behaviours: Record<string, Behaviour> = {
  BaseScript: {
    created: isLive
      ? importModule<typeof import("../../scripts/running")>("side/scripts/running").noteScript
      : undefined,
    properties: withViews("Disabled", { Enabled: { read: opposite, write: opposite } }),
  },
};
