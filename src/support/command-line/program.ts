import { stdout } from "../output";
import { type Command, errorsOf, type Flag, type FlagValues, parseInvocation } from "./flags";
import { commandHelp, overview, type Program } from "./help";

/** Answers a request for help or the version, or else gives the work that the command line asks for. */
export function readCommandLine(
  program: Program,
  args: string[],
  commandNamed: (name: string) => Command | undefined,
): (() => Promise<number>) | undefined {
  const [name, ...rest] = args[0] === "help" && args[1] ? [args[1], "--help"] : args;
  if (name === "--version" || name === "-V")
    return void stdout.write(`${program.name} ${program.version}\n`);
  if (name === undefined || ["--help", "-h", "help"].includes(name))
    return void stdout.write(overview(program));

  const command = commandNamed(name);
  if (!command)
    throw errorsOf(program.name)("unknown-command", name, Object.keys(program.summaries));
  const { operands, flags, wantsHelp } = parseInvocation(name, command, rest, program.name);
  if (wantsHelp) return void stdout.write(commandHelp(program, name, command));
  return () => command.run(operands, flags as FlagValues<Record<string, Flag>>);
}
