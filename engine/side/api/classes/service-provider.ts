import type { Behaviour } from "../../tree/behaviour";
import { findClass } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import { findService, getService } from "../../tree/place";
import { isLive } from "../../tree/role";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

function notAService(className: string): never {
  fail(`'${className}' is not a valid Service name`);
}

export const behaviours: Record<string, Behaviour> = {
  ServiceProvider: {
    methods: {
      GetService: (_, name) => {
        const className = stringArgument(name, 1);
        if (isLive && className === "CoreGui") return undefined;
        const facts = findClass(className)?.facts;
        // Scripts probe for these, and must not be handed an empty shell.
        if (facts?.internal && !facts.methods && !findService(className)) {
          fail(`The service \`${className}\` is internal to Roblox and is not emulated`);
        }
        return handleOf(getService(className) ?? notAService(className));
      },
      FindService: (provider, name) => {
        const className = stringArgument(name, 1);
        if (!findClass(className)) notAService(className);
        return handleOf(findService(className) ?? provider.impliedChild?.(className));
      },
    },
  },
};
