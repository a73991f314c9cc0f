// Roblox's command-line runner has this service, and test runner scripts end with it.
import type { Behaviour } from "../../tree/behaviour";
import { requestExit } from "../../../kernel/exit";
import { numberArgument } from "../../../kernel/arguments";
import { suspend } from "../../../kernel/varargs";

export const behaviours: Record<string, Behaviour> = {
  ProcessService: {
    methods: {
      ExitAsync: (_, code) => {
        requestExit(numberArgument(code ?? 0, 1));
        for (;;) suspend();
      },
      GetCommandLineArgs: () => [],
    },
  },
};
