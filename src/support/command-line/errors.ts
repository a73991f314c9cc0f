import { closest } from "../suggest";

export const WRONG_USAGE = 2;

/** For a catalogue: the slips that any program's command line can have. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- Each entry has its own
export const usageTexts = (program: string) => ({
  "unknown-command": (name: string, known: string[]) => {
    const meant = closest(name.replace(/^-+/, ""), [...known, "help", "version"]);
    const written =
      meant === "help" || (meant === "version" && (name.startsWith("-") || !known.includes(meant)))
        ? `--${meant}`
        : meant;
    const otherwise = name.startsWith("-")
      ? `Flags come after the command. See \`${program} --help\``
      : `See \`${program} --help\``;
    return {
      message: `There is no command \`${name}\``,
      hint: written ? `Did you mean \`${program} ${written}\`?` : otherwise,
    };
  },
  "unknown-flag": (command: string, flag: string, known: string[]) => {
    const meant = closest(flag.replace(/^-+/, ""), [...known, "help"]);
    return {
      message: `\`${program} ${command}\` has no flag \`${flag}\``,
      hint: meant ? `Did you mean \`--${meant}\`?` : `See \`${program} ${command} --help\``,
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
  "missing-operand": (command: string, operands: string) => ({
    message: `\`${program} ${command}\` needs ${operands}`,
    hint: `See \`${program} ${command} --help\``,
  }),
  "extra-operand": (command: string, operand: string) => ({
    message: `\`${program} ${command}\` did not expect \`${operand}\``,
    hint: `See \`${program} ${command} --help\``,
  }),
  "bad-variable": (variable: string, value: string, expected: string) => ({
    message: `${variable} cannot be \`${value}\``,
    hint: `It takes ${expected}`,
  }),
});
