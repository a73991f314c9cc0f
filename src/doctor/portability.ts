// Files that Studless reads, but the tools beside it may not.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { displayPath } from "../support/paths";
import { markedEncoding } from "../support/text";
import type { Section } from "./findings";

export function checkEncoding(section: Section, file: string, tool: string): void {
  if (!markedEncoding(readFileSync(file))?.startsWith("utf-16")) return;
  section.warn({
    message: `${displayPath(file)}: This is UTF-16, which ${tool} does not read`,
    hint: "Save the file as UTF-8",
  });
}

export function checkWallyFile(section: Section, file: string): void {
  checkEncoding(section, file, "Wally");
  const name = basename(file).toLowerCase();
  if (name === basename(file)) return;
  section.warn({
    message: `${displayPath(file)}: Wally does not find this name on Linux`,
    hint: `Rename it to ${name}`,
  });
}
