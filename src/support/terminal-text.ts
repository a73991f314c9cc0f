// Users' text on its way to a terminal or a CI log, where it must do nothing but show.

/** A colour or weight, which is kept, or else any control character but a tab or a newline. */
// eslint-disable-next-line no-control-regex
const CONTROL = /(\x1b\[[\d;]*m)|\r\n|[^\P{Cc}\t\n]/gu;

/** GitHub reads a line that starts with `::`, and `##[` anywhere, as a command. */
const COMMAND = /(?<=^[^\S\n]*)(?=::)|(?<=##)(?=\[)/gm;

function spelt(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Spells out control characters, and puts a backslash into what a CI service would obey. */
export function inert(text: string): string {
  return text
    .replace(
      CONTROL,
      (match, colour?: string) => colour ?? (match === "\r\n" ? "\n" : spelt(match)),
    )
    .replace(COMMAND, "\\");
}

/** For a name, which has one line and no colours of its own. */
export function oneLine(name: string): string {
  return name.replace(/\p{Cc}/gu, (character) => (character === "\n" ? "\\n" : spelt(character)));
}
