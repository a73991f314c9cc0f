import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/support/paths";
import { CODE_BLOCK, MANUAL, PAGES, readPage } from "../support/samples";

const proseOf = (page: string) => readPage(page).replace(CODE_BLOCK, "");

/** As GitHub names headings. */
function anchorsOf(page: string) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}

/** The relative links and pictures of a page. `file` starts at the repository's root. */
function linksOf(page: string) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/(?:\]\(|<img src=")(?!\w+:)([^)"\s]+)/g)].map(([, target]) => {
    const [path, anchor] = target.split("#");
    return { target, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
  });
}

test.each(PAGES)("the links of %s resolve", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(join(packageRoot, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ target }) => target)).toEqual([]);
});

test("the README, or an index that it names, links to every page of the manual", () => {
  const linked = ["README.md", "docs/engine.md", "docs/services.md"]
    .flatMap(linksOf)
    .map(({ file }) => file);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([]);
});
