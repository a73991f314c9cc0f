// Roblox's command-line runner has this service, and test runner scripts end with it.
import { suspend } from "../../../kernel/threads";
import type { Behaviour } from "../../tree/behaviour";
import { requestExit } from "../../../kernel/exit";
import { numberArgument } from "../../../kernel/arguments";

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
