import { importModule } from "../host";
import type { Behaviour } from "../instances/behaviour";
import { handlesOf } from "../instances/handle";
import { numberArgument } from "../support/arguments";

export const behaviours: Record<string, Behaviour> = {
  BasePlayerGui: {
    methods: {
      GetGuiObjectsAtPosition: (gui, x, y) => {
        const { objectsAt } = importModule<typeof import("../input/hit-test")>("input/hit-test");
        return handlesOf(objectsAt(numberArgument(x, 1), numberArgument(y, 2), gui));
      },
    },
  },
};
