import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { setParent } from "../../tree/hierarchy";

export const behaviours: Record<string, Behaviour> = {
  StarterPlayer: {
    created: (service) => {
      service.impliedChild = (name) => {
        if (name !== "StarterPlayerScripts" && name !== "StarterCharacterScripts") return undefined;
        const container = createNode(name);
        setParent(container, service);
        return container;
      };
    },
  },
};
