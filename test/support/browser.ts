// A real browser, which can reach nothing but the origins that a test names.
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll } from "vitest";
import { CHROMIUM, launchBrowser } from "../../scripts/chromium";

export { CHROMIUM };

/** With cookies of its own. Paths are from the first of `origins`. */
async function openPage(
  browser: Browser,
  origins: string[],
  options: BrowserContextOptions = {},
): Promise<Page> {
  const context = await browser.newContext({ baseURL: origins[0], ...options });
  await context.route(
    (url) => !origins.includes(url.origin),
    (route) => route.abort(),
  );
  return context.newPage();
}

/** One browser for the tests of a file or a `describe`. Returns a function that opens a page. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());
  return (origins: string[], options?: BrowserContextOptions) =>
    openPage(browser, origins, options);
}

/** Fills in fields by their labels. */
export async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(new RegExp(`^\\s*${label}`)).fill(value);
}

/** Fills in fields, presses a button, and waits for the next page. */
export async function submit(page: Page, name: string, fields: Record<string, string> = {}) {
  await fill(page, fields);
  const button = page.getByRole("button", { name, exact: true });
  await Promise.all([page.waitForEvent("load"), button.click()]);
}

export async function signIn(page: Page, token: string) {
  await page.goto("/sign-in");
  await submit(page, "Use this token", { Token: token });
  return page;
}

export async function text(page: Page, selector: string) {
  return (await page.innerText(selector)).replace(/\s+/g, " ");
}
