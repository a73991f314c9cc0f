import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHROMIUM, signIn, submit, text, useBrowser } from "../support/browser";
import {
  createStorage,
  operate,
  type Server,
  startServer,
  type TestStorage,
} from "../support/registry-server";

const PASSWORD = "correct horse battery";
const HOSTILE = `"'></title><script>window.ran=1</script><img src=x onerror="window.ran=1">`;
const HOSTILE_README = `${HOSTILE}

[a](javascript:window.ran=1) [b](JaVaScRiPt&colon;window.ran=1) <javascript:window.ran=1>
[c](data:text/html,x) [d](/sign-out) ![e](/v1/me) ![" onload="window.ran=1](x) [f](#"onclick="x)

<a href="javascript:window.ran=1" style="position:fixed">g</a> <style>main { display: none }</style>
<iframe src="/account"></iframe> <form action="https://example.com"><input name="password"></form>
<svg onload="window.ran=1"></svg> <picture><source srcset="javascript:window.ran=1"></picture>

\`\`\`"><script>window.ran=1</script>
\`\`\`
`;

let storage: TestStorage, server: Server, closed: Server, token: string;

beforeAll(async () => {
  storage = await createStorage();
  token = await operate(storage, "token", "lead");
  [server, closed] = await Promise.all([
    startServer(storage, "--open-signup", "--sign-in-limit", "100"),
    startServer(storage, "--private"),
  ]);
  const files = { "README.md": "# Signal\n\nIt is **fast**. See [usage](#usage).\n\n## Usage" };
  for (const version of ["1.0.0", "1.1.0", "1.2.0"])
    await server.publish(token, `acme/signal@${version}`, {
      files,
      fields: { repository: "https://example.com/signal" },
    });
  await server.publish(token, "acme/menu@1.0.0", { dependencies: { Signal: "acme/signal@1.0.0" } });
  await server.publish(token, "acme/hostile@1.0.0", {
    fields: { description: HOSTILE, authors: [HOSTILE], homepage: "javascript:window.ran=1" },
    files: { "README.md": HOSTILE_README },
  });
  await server.call("PUT", "/v1/deprecated/acme/hostile", { token, body: { message: HOSTILE } });
  await server.call("PUT", "/v1/yanked/acme/signal/1.2.0", { token });
  await (await server.call("GET", "/v1/package-contents/acme/signal/1.1.0")).arrayBuffer();
});

afterAll(async () => {
  await Promise.all([server.stop(), closed.stop()]);
  await storage.remove();
});

describe("over HTTP", () => {
  const postSignIn = (to: Server, body: object, headers = {}) =>
    to.call("POST", "/sign-in", { body, headers });

  test("a client that asks for no page gets JSON", async () => {
    for (const [path, status] of [
      ["/", 200],
      ["/nowhere", 404],
      ["/account", 401],
    ] as const) {
      const answer = await server.call("GET", path);
      expect([answer.status, await answer.json()]).toEqual([
        status,
        { message: expect.any(String) },
      ]);
    }
  });

  test.each(["//example.com", "/\\example.com", "/\t/example.com", "https://example.com"])(
    "signing in does not lead to %j",
    async (next) => {
      expect((await postSignIn(server, { token, next })).headers.get("location")).toBe("/account");
    },
  );

  test("a form from another origin is refused by its Origin alone", async () => {
    expect((await postSignIn(server, { token }, { origin: "null" })).status).toBe(403);
    expect((await postSignIn(server, { token }, { origin: server.origin })).status).toBe(303);
  });

  test("a sign-in ends when the token that opened it is revoked", async () => {
    const leaked = await operate(storage, "token", "temp");
    const cookie = (await postSignIn(server, { token: leaked })).headers
      .get("set-cookie")
      .split(";")[0];
    const account = () =>
      server.call("GET", "/account", { headers: { cookie, accept: "text/html" } });
    expect((await account()).status).toBe(200);
    await operate(
      storage,
      "revoke",
      "temp",
      JSON.parse(await operate(storage, "tokens", "temp")).id,
    );
    expect((await account()).status).toBe(303);
  });

  test("the cookie is Secure under https, and sign-ins are limited", async () => {
    const strict = await startServer(
      storage,
      "--public-url",
      "https://example.com",
      "--sign-in-limit",
      "1",
    );
    try {
      expect((await postSignIn(strict, { token })).headers.get("set-cookie")).toMatch(
        /HttpOnly; Secure; SameSite=Lax/,
      );
      const refused = await postSignIn(strict, { token }, { accept: "text/html" });
      expect([refused.status, refused.headers.get("content-type")]).toEqual([
        429,
        "text/html; charset=utf-8",
      ]);
    } finally {
      await strict.stop();
    }
  });
});

describe.skipIf(!CHROMIUM)("in a browser", () => {
  const open = useBrowser();

  async function visit(path: string, options = {}) {
    const page = await open([server.origin], options);
    await page.goto(path);
    return page;
  }

  const signedIn = async (origins = [server.origin]) => signIn(await open(origins), token);

  test("a search leads to a package's page", async () => {
    const page = await visit("/", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("searchbox").fill("sig");
    await page.keyboard.press("Enter");
    await page.waitForURL("/search?q=sig");
    await page.getByRole("link", { name: "acme/signal" }).click();
    await page.waitForURL("/package/acme/signal");
    expect(await text(page, ".readme strong")).toBe("fast");
    expect(await text(page, (await page.getAttribute(".readme p a", "href"))!)).toBe("Usage");
    expect(await text(page, "#dependents li")).toBe("acme/menu");
    expect(await page.getAttribute("dd a", "href")).toBe("https://example.com/signal");
    await page.getByRole("button", { name: "Copy" }).first().click();
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(
      "studless add acme/signal@1.1.0",
    );
    await expect
      .poll(() => page.reload().then(() => text(page, "#versions")), {
        timeout: 20_000,
        interval: 300,
      })
      .toMatch(/1\.2\.0 yanked 0 downloads.* 1\.1\.0 1 download .* 1\.0\.0/);

    await page.getByRole("link", { name: "1.2.0" }).click();
    expect(await text(page, "[role=alert]")).toContain("This version is yanked");
    await page.goto("/package/acme/menu");
    expect(await text(page, "#dependencies li")).toBe("acme/signal >=1.0.0, <2.0.0");
    expect(await page.getAttribute("#dependencies a", "href")).toBe("/package/acme/signal");
    expect((await page.goto("/package/acme/menu/9.0.0"))?.status()).toBe(404);
    expect(await text(page, "h1")).toBe("acme/menu has no version 9.0.0");
  });

  test("hostile text stays text even with no policy, and fits a phone", async () => {
    const page = await visit("/", { bypassCSP: true, viewport: { width: 360, height: 700 } });
    for (const path of ["/", `/search?q=${encodeURIComponent(HOSTILE)}`, "/package/acme/hostile"]) {
      await page.goto(path);
      expect(await text(page, "main")).toContain(HOSTILE);
      expect(
        await page
          .locator(
            "main :is(script, style, iframe, form[action^=http]), img, [style], [srcset*=script], [onerror], [onload], [onclick]",
          )
          .count(),
      ).toBe(0);
      expect(await page.evaluate("[window.ran, document.documentElement.scrollWidth]")).toEqual([
        undefined,
        360,
      ]);
    }
    expect(await page.locator(".readme a[href]:not([href^='#']), dd a").count()).toBe(0);
  });

  test("the policy stops a script that got into a page", async () => {
    const page = await visit("/");
    await expect(page.addScriptTag({ content: "window.ran = 1" })).rejects.toThrow(
      /Content Security Policy/,
    );
  });

  test("signs in by token, sets a password, signs out, and in by password", async () => {
    const page = await signedIn();
    await submit(page, "Set password", { "New password": PASSWORD });
    const [cookie] = await page.context().cookies();
    await submit(page, "Sign out");
    expect((await server.call("GET", "/v1/me", { token: cookie!.value })).status).toBe(401);
    await page.goto("/account");
    await submit(page, "Sign in", { Name: "lead", Password: "not the password" });
    expect(await text(page, "[role=alert]")).toBe("The name or the password is wrong");
    await submit(page, "Sign in", { Password: PASSWORD });
    expect(await text(page, "h1")).toBe("lead");
    expect(await page.evaluate("document.cookie")).toBe("");
  });

  test("makes a limited token, shows it once, and revokes it", async () => {
    const page = await signedIn();
    await page.getByLabel("Read-only").check();
    await submit(page, "Create token", { Label: "<b>CI</b>", Scopes: "acme, tools" });
    const made = await text(page, "[role=status] code");
    const me = () => server.call("GET", "/v1/me", { token: made });
    expect(await (await me()).json()).toEqual({
      user: "lead",
      readOnly: true,
      scopes: ["acme", "tools"],
    });
    await page.goto("/account");
    expect(await page.content()).not.toContain(made);
    expect(await text(page, "#tokens")).toMatch(/<b>CI<\/b> acme tools read-only .* expires \d/);
    await submit(page, "Revoke <b>CI</b>");
    expect((await me()).status).toBe(401);
  });

  test("a new user signs up, and is made an owner and unmade", async () => {
    const newcomer = await visit("/sign-up");
    await submit(newcomer, "Create account", { Name: "lead", Password: "not the same one" });
    expect(await text(newcomer, "[role=alert]")).toBe("The name lead is taken");
    await submit(newcomer, "Create account", { Name: "peer", Password: PASSWORD });
    expect(await text(newcomer, "h1")).toBe("peer");

    const owners = async () => (await server.call("GET", "/v1/owners/acme")).json();
    const page = await signedIn();
    await submit(page, "Add owner", { "New owner of acme": "nobody" });
    expect(await text(page, "[role=alert]")).toBe("There is no user nobody");
    await submit(page, "Add owner", { "New owner of acme": "peer" });
    expect(await owners()).toEqual({ owners: ["lead", "peer"] });
    await submit(page, "Remove peer from acme");
    expect(await owners()).toEqual({ owners: ["lead"] });
  });

  test("a form on another port is refused, though the cookie goes with it", async () => {
    const form = `<form method="post" action="${server.origin}/account/tokens"><button>Go</button></form>`;
    const other = createServer((_, answer) =>
      answer.setHeader("content-type", "text/html").end(form),
    );
    await once(other.listen(0, "127.0.0.1"), "listening");
    try {
      const origin = `http://127.0.0.1:${(other.address() as AddressInfo).port}`;
      const page = await signedIn([server.origin, origin]);
      await page.goto(origin);
      await submit(page, "Go");
      expect(await text(page, "h1")).toBe("This form was sent from another site");
    } finally {
      other.close();
    }
  });

  test("a private registry leads to sign-in and back, and has no sign-up", async () => {
    const page = await open([closed.origin]);
    for (const path of ["/", "/search?q=acme", "/sign-up", "/nowhere", "/package/acme/signal"]) {
      await page.goto(path);
      expect(await text(page, "h1")).toBe("Sign in");
    }
    await submit(page, "Use this token", { Token: token });
    expect(await text(page, "h1")).toBe("acme/signal 1.1.0");
    await page.goto("/sign-up");
    expect(await text(page, "h1")).toBe("There is no such page");
  });
});
