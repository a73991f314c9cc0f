import { stripVTControlCharacters } from "node:util";
import colours from "picocolors";

export type Paint = (text: string) => string;
export type Style = Record<"bold" | "dim" | "inverse" | "red" | "green" | "yellow" | "cyan", Paint>;

/** Colours for a stream, or none where it is no terminal. Honours NO_COLOR and FORCE_COLOR. */
export function styleFor(isTerminal: boolean): Style {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const colourful = FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal && !NO_COLOR && TERM !== "dumb";
  return colours.createColors(colourful);
}

/** For text from a spec, which Jest colours whoever is listening. */
export function withoutColour(text: string): string {
  return text.includes("\x1b") ? stripVTControlCharacters(text) : text;
}
