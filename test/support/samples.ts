import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot, toPosix } from "../../src/support/paths";

export const CODE_BLOCK = /^```(\w+)\n([^]*?)^```/gm;

export const readPage = (page: string) =>
  readFileSync(join(packageRoot, page), "utf8").replaceAll("\r\n", "\n");

const readmesIn = (folder: string) =>
  readdirSync(join(packageRoot, folder))
    .map((name) => `${folder}/${name}/README.md`)
    .filter((page) => existsSync(join(packageRoot, page)));

/** The pages under `docs/`. */
export const MANUAL = readdirSync(join(packageRoot, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${toPosix(name)}`);

/** The manual and every README. */
export const PAGES = [
  "README.md",
  "registry/README.md",
  ...MANUAL,
  ...["libs", "examples"].flatMap(readmesIn),
];

/** The fenced code blocks of a Markdown file that are in one of these languages. */
export function samplesOf(page: string, ...languages: string[]) {
  const text = readPage(page);
  return [...text.matchAll(CODE_BLOCK)]
    .map(({ 1: language, 2: code, index }) => {
      const place = `${page}:${text.slice(0, index).split("\n").length}`;
      // `name` can name a file or an instance, and still tells where the sample stands.
      return { language, code, place, name: place.replace(/\W+/g, "-") };
    })
    .filter(({ language }) => languages.includes(language));
}

export const samplesIn = (pages: string[], ...languages: string[]) =>
  pages.flatMap((page) => samplesOf(page, ...languages));
