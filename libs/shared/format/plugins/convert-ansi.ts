import { chalk } from "../chalk";
import type { NewPlugin } from "../types";

const ANSI_CODE = `${string.char(27)}%[%d+;?5?;?%d*m`;

const COLORS = ["red", "green", "cyan", "gray", "white", "yellow"] as const;
const OTHER_STYLES = ["bgRed", "bgGreen", "bgYellow", "inverse", "dim", "bold"] as const;

function tagOf(code: string): string {
  for (const name of [...COLORS, ...OTHER_STYLES]) {
    if (code === chalk[name].open) return `<${name}>`;
    if (code === chalk[name].close) return "</>";
  }
  return code === chalk.reset.open ? "</>" : "";
}

/** Shows ANSI codes as tags, such as `<red>`. */
export const convertAnsiPlugin: NewPlugin<string> = {
  test: (value) => typeIs(value, "string") && value.find(ANSI_CODE)[0] !== undefined,
  serialize: (text, config, indentation, depth, refs, printer) =>
    printer(text.gsub(ANSI_CODE, tagOf)[0], config, indentation, depth, refs),
};
