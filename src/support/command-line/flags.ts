import { parseArgs } from "node:util";
import { catalogue } from "../errors";
import { usageTexts, WRONG_USAGE } from "./errors";

export interface Flag {
  help: string;
  /** The placeholder shown in help. A flag without one is a switch. */
  value?: string;
  short?: string;
  choices?: readonly string[];
  repeatable?: true;
  /** For a value that may be left out: what the flag means by itself. */
  bare?: string;
  /** The environment variable that gives it, where the command line does not. */
  variable?: string;
}

type FlagValue<F extends Flag> = F extends { repeatable: true }
  ? string[]
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { value: string }
      ? string
      : boolean;

export type FlagValues<Flags extends Record<string, Flag>> = {
  [Name in keyof Flags]?: FlagValue<Flags[Name]>;
};

export interface Command<Flags extends Record<string, Flag> = Record<string, Flag>> {
  /** What follows the command's name in its usage line, such as `[FILTER...]`. */
  operands: string;
  /** The fewest and the most operands that it takes. */
  arity: readonly [number, number];
  flags: Flags;
  examples: readonly string[];
  /** Resolves to the exit code. */
  run(operands: string[], flags: FlagValues<Flags>): Promise<number>;
}

export function defineCommand<const Flags extends Record<string, Flag>>(
  command: Command<Flags>,
): Command<Flags> {
  return command;
}

export interface Invocation {
  operands: string[];
  flags: Record<string, string | string[] | boolean>;
  wantsHelp: boolean;
}

type UsageError = ReturnType<typeof catalogue<ReturnType<typeof usageTexts>>>;

export const errorsOf = (program: string): UsageError =>
  catalogue(usageTexts(program), WRONG_USAGE);

function withBareValues(args: string[], { flags }: Command): string[] {
  return args.flatMap((arg, index) => {
    const [, flag] =
      Object.entries(flags).find(
        ([name, { short }]) => arg === `--${name}` || arg === `-${short}`,
      ) ?? [];
    if (flag?.bare === undefined) return [arg];
    // A count is never mistaken for an operand.
    const value = /^\d+$/.test(flag.bare) ? /^\d+$/ : /^[^-]/;
    return value.test(args[index + 1] ?? "") ? [arg] : [arg, flag.bare];
  });
}

export function parseInvocation(
  name: string,
  command: Command,
  args: string[],
  program = "studless",
): Invocation {
  const usageError = errorsOf(program);
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, { value, short }]) => [
      flag,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const words = withBareValues(args, command);
  const { tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  const invocation: Invocation = { operands: [], flags: {}, wantsHelp: false };
  for (const token of tokens) {
    if (token.kind === "positional") invocation.operands.push(token.value);
    if (token.kind !== "option") continue;
    if (token.name === "help" || token.name === "h") return { ...invocation, wantsHelp: true };

    const flag = Object.hasOwn(command.flags, token.name) ? command.flags[token.name] : undefined;
    if (!flag) {
      // The whole word, since `-watch` is read as the flags `-w`, `-a` and so on.
      const written = words[token.index]?.split("=")[0] ?? token.rawName;
      throw usageError("unknown-flag", name, written, Object.keys(command.flags));
    }
    const tookNextFlag = token.inlineValue === false && token.value.startsWith("--");
    const value = readValue(
      usageError,
      token.rawName,
      flag,
      tookNextFlag ? undefined : token.value,
    );
    const earlier = invocation.flags[token.name];
    invocation.flags[token.name] = flag.repeatable
      ? [...(Array.isArray(earlier) ? earlier : []), String(value)]
      : value;
  }

  for (const [key, flag] of Object.entries(command.flags)) {
    const value = invocation.flags[key] ?? readVariable(usageError, flag);
    if (value !== undefined) invocation.flags[key] = value;
  }

  const [fewest, most] = command.arity;
  const { operands } = invocation;
  if (operands.length < fewest) throw usageError("missing-operand", name, command.operands);
  if (operands.length > most) throw usageError("extra-operand", name, operands[most] ?? "");
  return invocation;
}

function readValue(
  usageError: UsageError,
  rawName: string,
  flag: Flag,
  value: string | undefined,
): string | boolean {
  if (!flag.value) {
    if (value === undefined || value === "true") return true;
    if (value === "false") return false;
    throw usageError("bad-flag-value", rawName, value, "no value");
  }
  if (value === undefined) throw usageError("missing-flag-value", rawName, flag.value);
  if (flag.choices && !flag.choices.includes(value)) {
    throw usageError("bad-flag-value", rawName, value, flag.choices.join(" or "));
  }
  return value;
}

/** A switch goes by its variable's value, so that `false` never turns it on. */
function readVariable(usageError: UsageError, flag: Flag): string | boolean | undefined {
  const { variable, choices } = flag;
  const text = variable && process.env[variable]?.trim();
  if (!variable || !text) return undefined;
  if (flag.value) {
    if (!choices || choices.includes(text)) return text;
    throw usageError("bad-variable", variable, text, choices.join(" or "));
  }
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  if (/^(?:false|0|no|off)$/i.test(text)) return false;
  throw usageError("bad-variable", variable, text, "true or false");
}
