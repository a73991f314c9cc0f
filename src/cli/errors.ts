import { catalogue } from "../support/errors";
import { closest } from "../support/suggest";

const WRONG_USAGE = 2;

export const usageError = catalogue(
  {
    "unknown-command": (name: string, known: string[]) => {
      const meant = closest(name.replace(/^-+/, ""), [...known, "help"]);
      const written =
        meant === "help" || (meant === "version" && name.startsWith("-")) ? `--${meant}` : meant;
      const otherwise = name.startsWith("-")
        ? "Flags come after the command. See `studless --help`"
        : "See `studless --help`";
      return {
        message: `There is no command \`${name}\``,
        hint: written ? `Did you mean \`studless ${written}\`?` : otherwise,
      };
    },
    "unknown-flag": (command: string, flag: string, known: string[]) => {
      const meant = closest(flag.replace(/^-+/, ""), [...known, "help"]);
      return {
        message: `\`studless ${command}\` has no flag \`${flag}\``,
        hint: meant ? `Did you mean \`--${meant}\`?` : `See \`studless ${command} --help\``,
      };
    },
    "missing-flag-value": (flag: string, placeholder: string) => ({
      message: `\`${flag}\` needs a value`,
      hint: `Write \`${flag} ${placeholder}\``,
    }),
    "bad-flag-value": (flag: string, value: string, expected: string) => ({
      message: `\`${flag}\` cannot be \`${value}\``,
      hint: `It takes ${expected}`,
    }),
    "clashing-flags": (first: string, second: string) => ({
      message: `\`--${first}\` and \`--${second}\` cannot be used together`,
      hint: "Leave one out",
    }),
    "flag-needs-flag": (flag: string, needed: string) => ({
      message: `\`--${flag}\` means nothing without \`--${needed}\``,
      hint: `Add \`--${needed}\`, or leave it out`,
    }),
    "mixed-packages": (wallyPackage: string) => ({
      message: `\`${wallyPackage}\` is a Wally package, and cannot be added together with npm's`,
      hint: "Add them in two commands",
    }),
    "flag-for-wally-packages": (flag: string) => ({
      message: `\`--${flag}\` is for Wally packages, not for \`@studless\` libraries`,
      hint: "Leave it out",
    }),
    "missing-operand": (command: string, operands: string) => ({
      message: `\`studless ${command}\` needs ${operands}`,
      hint: `See \`studless ${command} --help\``,
    }),
    "extra-operand": (command: string, operand: string) => ({
      message: `\`studless ${command}\` did not expect \`${operand}\``,
      hint: `See \`studless ${command} --help\``,
    }),
  },
  WRONG_USAGE,
);
