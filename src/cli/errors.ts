import { usageTexts, WRONG_USAGE } from "../support/command-line/errors";
import { catalogue } from "../support/errors";

export const usageError = catalogue(
  {
    ...usageTexts("studless"),
    "mixed-packages": (wallyPackage: string) => ({
      message: `\`${wallyPackage}\` is a Wally package, and cannot be added together with npm's`,
      hint: "Add them in two commands",
    }),
    "flag-for-wally-packages": (flag: string) => ({
      message: `\`--${flag}\` is for Wally packages, not for \`@studless\` libraries`,
      hint: "Leave it out",
    }),
  },
  WRONG_USAGE,
);
