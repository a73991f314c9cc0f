import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/support/paths";

/** The fenced code blocks of a Markdown file that are in one of these languages. */
export function samplesOf(file: string, ...languages: string[]) {
  const text = readFileSync(join(packageRoot, file), "utf8");
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .map(({ 1: language, 2: code, index }) => {
      return { language, code, line: text.slice(0, index).split("\n").length };
    })
    .filter(({ language }) => languages.includes(language));
}
