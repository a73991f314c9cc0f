// READMEs, install lines and long lists.
import { beforeAll, describe, expect, test } from "vitest";
import { parseRegistryDependency } from "../../src/packages/requirements";
import { CHROMIUM, text, useBrowser } from "../support/browser";
import { statusOf, useRegistry } from "../support/registry-fixture";

const README = `<div align="center">
\t<h1>Kit</h1>
\t<a href="docs/the guide.md#setup"><img src="./art/logo.svg" alt="Logo" width="40"></a>
\t<img src="art/left-out.png" alt="Left out"> <img src="art/logo.svg#gh-dark-mode-only" alt="Dark">
\t<picture><source srcset="art/logo.svg 2x"><img src="http://example.com/a.png" alt="Far"></picture>
</div>
<!-- a remark -->

See [the second usage](#usage-1), [the code](/init.lua) and [the changes](CHANGES.md).[^1]

> [!WARNING]
> It bites.

- [x] Done
- [ ] Open

\`\`\`luau
local kit = "text"
\`\`\`

| Left | Right |
| ---- | ----: |
| a    |     b |

<details><summary>More</summary>Hidden</details>

## Usage
${"\nA line.\n".repeat(60)}
## Usage

[^1]: A footnote.
`;

const files = {
  "README.md": README,
  "art/logo.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><script>document.documentElement.id = "ran"</script></svg>`,
  "docs/the guide.md": "## Setup\n\n![Logo](../art/logo.svg)",
  "page.html": "<h1>Not ours</h1>",
};

const registry = useRegistry();
let token: string;

beforeAll(async () => {
  token = await registry.token("lead");
  await registry.server.publish(token, "acme/kit@1.0.0", { files, fields: { license: "MIT" } });
  const fields = { repository: "https://github.com/acme/kit.git" };
  await registry.server.publish(token, "acme/kit@1.1.0", { files, fields });
});

test.each([
  ["utf16", Buffer.from("\ufeff**café**", "utf16le"), "<strong>café</strong>"],
  ["latin1", Buffer.from("**café**", "latin1"), "<strong>caf\ufffd</strong>"],
  ["nested", "<div>".repeat(8000), "too deeply nested"],
])("a README that is %s still shows", async (name, content, shown) => {
  await registry.server.publish(token, `odd/${name}@1.0.0`, { files: { "readme.md": content } });
  expect(await (await registry.server.call("GET", `/package/odd/${name}`)).text()).toContain(shown);
});

describe.skipIf(!CHROMIUM)("in a browser", () => {
  const open = useBrowser();
  async function visit(path: string, options = {}) {
    const page = await open([registry.server.origin], options);
    await page.goto(path);
    return page;
  }

  test("a README shows as on GitHub", async () => {
    const page = await visit("/package/acme/kit/1.0.0");
    const style = (selector: string, name: string) =>
      page.locator(selector).evaluate((element, key) => getComputedStyle(element)[key], name);
    expect(await text(page, ".readme")).toMatch(
      /^Kit Left out See .* Warning It bites\. Done Open/,
    );
    expect(await style(".readme h1", "textAlign")).toContain("center");
    expect(await style(".readme td:last-child", "textAlign")).toContain("right");
    expect(await style("[alt=Dark]", "display")).toBe("none");
    expect(await style(".hljs-keyword", "color")).not.toBe(await style(".readme pre", "color"));
    expect(
      await page
        .locator(".readme input:disabled")
        .evaluateAll((all) => all.map((box) => box.checked)),
    ).toEqual([true, false]);
    expect(await page.getAttribute("source", "srcset")).toBe(
      "/package/acme/kit/1.0.0/files/art/logo.svg 2x",
    );
    expect(await page.getAttribute("[alt=Far]", "src")).toBe("https://example.com/a.png");
    expect(await page.getAttribute("text=the changes", "href")).toBeNull();

    await page.click("[data-footnote-ref]");
    expect(await text(page, ":target")).toContain("A footnote.");
    await page.click("text=the second usage");
    expect(await page.getAttribute(":target .permalink", "href")).toBe("#readme-usage-1");
    await page.click("[alt=Logo]");
    await page.waitForURL(/guide/);
    expect(await text(page, ":target")).toBe("Setup");
    await page.waitForFunction(() => document.images[0].naturalWidth === 7, null, { polling: 50 });
  });

  test("what the archive lacks comes from the repository, and no file runs as a page", async () => {
    const page = await visit("/package/acme/kit");
    expect(await page.getAttribute("text=the changes", "href")).toBe(
      "https://github.com/acme/kit/blob/HEAD/CHANGES.md",
    );
    expect(await page.getAttribute("[alt='Left out']", "src")).toBe(
      "https://raw.githubusercontent.com/acme/kit/HEAD/art/left-out.png",
    );
    const route = "/package/acme/kit/1.1.0/files";
    await page.goto(`${route}/art/logo.svg`);
    expect(await page.content()).not.toContain('id="ran"');
    await page.goto(`${route}/page.html`);
    expect(await text(page, "body")).toBe("<h1>Not ours</h1>");
    expect(await statusOf(registry.server.call("GET", `${route}/art`))).toBe(404);
  });

  test("an old version's lines install that version, and a phone shows facts first", async () => {
    const page = await visit("/package/acme/kit/1.0.0", { viewport: { width: 360, height: 700 } });
    const lines = await page.locator(".install .copyable code").allInnerTexts();
    expect(lines).toEqual(["studless add acme/kit@=1.0.0", 'Kit = "acme/kit@=1.0.0"']);
    const { requirement } = parseRegistryDependency(lines[0].split(" ")[2]);
    expect(["1.0.0", "1.1.0"].filter(requirement.matches)).toEqual(["1.0.0"]);
    const top = async (selector: string) => (await page.locator(selector).boundingBox())!.y;
    for (const selector of ["dd:text('MIT')", "#versions"])
      expect(await top(selector)).toBeLessThan(await top(".readme"));
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });

  test("every list leads on to its last package", async () => {
    const names = Array.from({ length: 105 }, (_, at) => `many/user-${at}`);
    const dependencies = { Kit: "acme/kit@1.0.0" };
    await Promise.all(
      names.map((name) => registry.server.publish(token, `${name}@1.0.0`, { dependencies })),
    );
    const page = await visit("/");
    for (const [start, link] of [
      ["/", "Most downloaded: see all"],
      ["/", "Just updated: see all"],
      ["/package/acme/kit", "See all 105"],
      ["/search?q=users%40%3D1.0.0"],
    ]) {
      await page.goto(start);
      const seen: string[] = [];
      for (
        let next = link && page.getByRole("link", { name: link });
        ;
        next = page.locator("[rel=next]")
      ) {
        if (next && (await next.count()) === 0) break;
        if (next) await Promise.all([page.waitForEvent("load"), next.click()]);
        seen.push(...(await page.locator(".cards a").allInnerTexts()));
      }
      expect(seen.filter((name) => name.startsWith("many/")).sort()).toEqual(names.toSorted());
    }
    expect((await page.goto("/recent?page=9"))!.status()).toBe(404);
  });
});
