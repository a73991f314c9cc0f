import type { Behaviour } from "../../tree/behaviour";
import { withViews } from "../../tree/views";

const opposite = (value: boolean) => !value;

export const behaviours: Record<string, Behaviour> = {
  BaseScript: {
    properties: withViews("Disabled", { Enabled: { read: opposite, write: opposite } }),
  },
};
