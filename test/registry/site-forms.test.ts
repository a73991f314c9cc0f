// The site's forms, as people really send them: twice, by mistake, and refused.
import type { Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { listOwners, setOwner } from "../../registry/src/accounts/owners";
import { createToken, listTokens } from "../../registry/src/accounts/tokens";
import { CHROMIUM, fill, signIn, submit, text, useBrowser } from "../support/browser";
import { statusOf, useRegistry, versionsOf } from "../support/registry-fixture";
import { startServer } from "../support/registry-server";
import { HAS_OPENSSL, startTlsProxy } from "../support/registry-tls";

const [OLD, NEW] = ["correct horse battery", "a different staple"];

/** As a double click does: the form arrives twice, and the browser sees only the second answer. */
async function submitTwice(page: Page, name: string, fields: Record<string, string> = {}) {
  await fill(page, fields);
  const [action, entries] = await page
    .getByRole("button", { name, exact: true })
    .evaluate((button) => [button.form.action, [...new FormData(button.form, button)]]);
  const cookies = await page.context().cookies();
  const headers = { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; ") };
  const body = new URLSearchParams(entries);
  expect(await statusOf(fetch(action, { method: "POST", headers, body, redirect: "manual" }))).toBe(
    303,
  );
  await submit(page, name);
}

describe.skipIf(!CHROMIUM)("in a browser", () => {
  const registry = useRegistry("--open-signup", "--sign-in-limit", "100");
  const open = useBrowser();
  const signedIn = async (token: string) => signIn(await open([registry.server.origin]), token);

  test("a double click signs up once, and makes one token that a reload does not repeat", async () => {
    const page = await open([registry.server.origin]);
    await page.goto("/sign-up");
    await submitTwice(page, "Create account", { Name: "hasty", Password: OLD });
    expect(await text(page, "h1")).toBe("hasty");

    await submitTwice(page, "Create token", { Label: "CI" });
    const token = await text(page, "[role=status] code");
    expect(await statusOf(registry.server.call("GET", "/v1/me", { token }))).toBe(200);
    await page.reload();
    expect(await page.content()).not.toContain(token);
    expect(await listTokens(registry.database, "hasty")).toHaveLength(1);

    await submit(page, "Create token", { Label: "CI" });
    expect(await text(page, "[role=status] code")).not.toBe(token);
    await submit(page, "Create token", { Label: "Spare" });
    await submitTwice(page, "Revoke Spare");
    expect(await text(page, "[role=status]")).toBe("The token is revoked.");
  });

  test("a refused token form keeps its limits", async () => {
    const page = await signedIn(await registry.token("careful"));
    await page.getByLabel("Read-only").check();
    await page.getByLabel("Expires").selectOption("7");
    await submit(page, "Create token", { Label: "CI", Scopes: "Acme" });
    expect(await text(page, "[role=alert]")).toBe("Acme is not a scope's name");
    expect(await page.getByLabel("Scopes").inputValue()).toBe("Acme");
    await submit(page, "Create token", { Scopes: "acme" });
    const made = (await listTokens(registry.database, "careful")).at(-1)!;
    expect(made).toMatchObject({ label: "CI", read_only: 1, scopes: '["acme"]' });
    expect(made.expires_at! - made.created_at).toBe(7 * 24 * 3600 * 1000);
  });

  test("a reload restores no owner, and leaving a scope is asked about", async () => {
    const { database, server } = registry;
    const [token] = [await registry.token("lead"), await registry.token("peer")];
    await server.publish(token, "team/a@1.0.0");
    const page = await signedIn(token);
    await submit(page, "Add owner", { "New owner of team": "peer" });
    await setOwner(database, undefined, "team", "peer", false);
    await page.reload();
    expect(await listOwners(database, "team")).toEqual(["lead"]);

    await submitTwice(page, "Add owner", { "New owner of team": "peer" });
    await submit(page, "Remove lead from team");
    expect(await text(page, "h1")).toBe("Leave team?");
    expect(await listOwners(database, "team")).toEqual(["lead", "peer"]);
    await submitTwice(page, "Leave the scope");
    expect(await text(page, "[role=status]")).toBe("lead no longer owns team.");
    expect(await listOwners(database, "team")).toEqual(["peer"]);
  });

  test("revoking the only way in is asked about", async () => {
    const token = await registry.token("lone", { label: "only" });
    const me = () => statusOf(registry.server.call("GET", "/v1/me", { token }));
    const page = await signedIn(token);
    await submit(page, "Revoke only");
    expect([await text(page, "[role=alert]"), await me()]).toEqual([
      expect.stringContaining("You have no password"),
      200,
    ]);
    await submit(page, "Revoke and sign out");
    expect([await text(page, "h1"), await me()]).toEqual(["Sign in", 401]);
  });

  test("a password changes only with the current one, or a new token from the operator", async () => {
    const user = "forgetful";
    const logIn = (password: string) =>
      statusOf(registry.server.call("POST", "/v1/login", { body: { user, password } }));
    const page = await signedIn(await registry.token(user));
    await submit(page, "Set password", { "New password": OLD });
    await submit(page, "Set password", { "Current password": "a guess", "New password": NEW });
    expect(await text(page, "[role=alert]")).toBe("The current password is wrong");
    await submitTwice(page, "Set password", { "Current password": OLD, "New password": NEW });
    expect([await text(page, "[role=status]"), await logIn(NEW)]).toEqual([
      "Your password is set.",
      200,
    ]);

    const token = await createToken(registry.database, user, { user });
    const body = new URLSearchParams({ password: OLD });
    expect(await statusOf(registry.server.call("POST", "/account/password", { token, body }))).toBe(
      403,
    );
    await signIn(page, await registry.token(user));
    await submit(page, "Set password", { "New password": OLD });
    expect(await logIn(OLD)).toBe(200);
  });

  test("an owner yanks and deprecates, which marks a package and does not make it new", async () => {
    const { server } = registry;
    const token = await registry.token("keeper");
    for (const id of ["old/pool@1.0.0", "old/fresh@1.0.0"]) await server.publish(token, id);
    const page = await signedIn(token);
    await page.goto("/package/old/pool");
    await submit(page, "Deprecate", { Deprecation: "Use old/fresh" });
    await submitTwice(page, "Yank");
    expect(await versionsOf(server, "old/pool")).toMatchObject([
      { yanked: true, deprecated: "Use old/fresh" },
    ]);
    await page.goto("/");
    expect(await text(page, "section:has(h2:text('Just updated')) ol")).toMatch(
      /^old\/fresh 1\.0\.0 .* old\/pool yanked deprecated 1\.0\.0/,
    );
    await page.goto("/package/old/pool");
    await submit(page, "Undo yank");
    await submit(page, "Undo deprecation");
    expect(await page.locator("[role=alert]").count()).toBe(0);

    await signIn(page, await registry.token("stranger"));
    await page.goto("/package/old/pool");
    expect(await page.locator("#manage").count()).toBe(0);
  });

  test.skipIf(!HAS_OPENSSL)(
    "a private registry works behind TLS and a proxy, for a read-only member too",
    async () => {
      const server = await startServer(registry.storage, "--private", "--trust-proxy");
      onTestFinished(async () => void (await server.stop()));
      const origin = await startTlsProxy(server.origin);
      const token = await registry.token("member");
      const files = {
        "README.md": "![Logo](logo.svg)",
        "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      };
      await server.publish(token, "inner/kit@1.0.0", { files });

      const page = await signIn(await open([origin], { ignoreHTTPSErrors: true }), token);
      expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }]);
      await page.getByLabel("Read-only").check();
      await submit(page, "Create token", { Label: "Reading" });
      const reading = await text(page, "[role=status] code");
      await submit(page, "Sign out");

      await signIn(page, reading);
      expect([page.url(), await text(page, ".copyable code")]).toEqual([
        `${origin}/`,
        `registry = "${origin}/index.git"`,
      ]);
      await page.goto("/package/inner/kit");
      await page.waitForFunction(() => document.images[0].naturalWidth === 7, null, {
        polling: 50,
      });
      expect(await page.locator("#manage").count()).toBe(0);
      expect((await page.goto("/account"))!.status()).toBe(403);
      const [{ value }] = await page.context().cookies();
      expect(await statusOf(server.publish(value, "inner/kit@2.0.0"))).toBe(403);
    },
  );
});
