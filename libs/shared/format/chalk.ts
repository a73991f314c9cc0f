/** Wraps text in ANSI codes. In Luau, `a .. b` gives a style that applies both. */
export type Style = ((text: unknown) => string) & { readonly open: string; readonly close: string };

const ESCAPE = string.char(27);
let hasTerminal: boolean | undefined;

function isColorOn(): boolean {
  if ((_G as { NOCOLOR?: boolean }).NOCOLOR) return false;
  // Studio's output shows the codes as text. Only command-line runners have this service.
  hasTerminal ??= pcall(() => game.GetService("ProcessService" as keyof Services))[0];
  return hasTerminal;
}

function paint({ open, close }: Style, value: unknown): string {
  if (value === undefined || value === "") return "";
  let text = tostring(value);
  if (!isColorOn()) return text;
  // A nested style's end would end this one too.
  if (text.find(ESCAPE, 1, true)[0] !== undefined) text = text.split(close).join(close + open);
  return open + text.gsub("\r?\n", `${close}%0${open}`)[0] + close;
}

const styleMetatable = { __call: paint, __concat: combine };

function newStyle(open: string, close: string): Style {
  return setmetatable({ open, close }, styleMetatable as never) as Style;
}

export function combine(outer: Style, inner: Style): Style {
  return newStyle(outer.open + inner.open, inner.close + outer.close);
}

function coded(open: number | string, close: number): Style {
  return newStyle(`${ESCAPE}[${open}m`, `${ESCAPE}[${close}m`);
}

export const chalk = {
  reset: coded(0, 0),
  bold: coded(1, 22),
  dim: coded(2, 22),
  italic: coded(3, 23),
  underline: coded(4, 24),
  inverse: coded(7, 27),
  black: coded(30, 39),
  red: coded(31, 39),
  green: coded(32, 39),
  yellow: coded(33, 39),
  blue: coded(34, 39),
  magenta: coded(35, 39),
  cyan: coded(36, 39),
  white: coded(37, 39),
  gray: coded(90, 39),
  bgRed: coded(41, 49),
  bgGreen: coded(42, 49),
  bgYellow: coded(43, 49),
  ansi256: (color: number): Style => coded(`38;5;${color}`, 39),
  bgAnsi256: (color: number): Style => coded(`48;5;${color}`, 49),
};

export function noColor(text: string): string {
  return text;
}
