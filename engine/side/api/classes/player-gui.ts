import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { handlesOf } from "../../tree/handle";
import { numberArgument } from "../../../kernel/arguments";

export const behaviours: Record<string, Behaviour> = {
  BasePlayerGui: {
    methods: {
      GetGuiObjectsAtPosition: (gui, x, y) => {
        const { objectsAt } =
          importModule<typeof import("../../gui/input/hit-test")>("side/gui/input/hit-test");
        return handlesOf(objectsAt(numberArgument(x, 1), numberArgument(y, 2), gui));
      },
    },
  },
};
