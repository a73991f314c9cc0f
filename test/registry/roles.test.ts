// Every route against every role, on a public registry and on a private one.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { beforeAll, describe, expect, test } from "vitest";
import { createToken, findCaller } from "../../registry/src/accounts/tokens";
import { createUser } from "../../registry/src/accounts/users";
import { createApp } from "../../registry/src/app";
import { openRegistry } from "../../registry/src/registry";
import { useRegistry } from "../support/registry-fixture";
import { packageZip } from "../support/registry-server";

/** The limited tokens are the owner's own. The owner comes last, since only she changes the scope. */
const ROLES = ["anonymous", "badToken", "readOnly", "otherScope", "nonOwner", "owner"] as const;
type Role = (typeof ROLES)[number];

/** A status for each role. */
interface Rule {
  public: number[];
  private: number[];
}
const always = (...statuses: number[]): Rule => ({ public: statuses, private: statuses });
const anybody = (status = 200) => always(...ROLES.map(() => status));
const users = always(401, 401, 200, 200, 200, 200);
const readers = (status = 200) => ({
  public: anybody(status).public,
  private: [401, 401, status, status, status, status],
});
const fullTokens = always(401, 401, 403, 403, 200, 200);
const owners = always(401, 401, 403, 403, 403, 200);
/** A form that works leads on to a page. */
const asForm = (rule: Rule) =>
  always(...rule.public.map((status) => (status === 200 ? 303 : status)));
/** Of something that is the owner's, and that nobody else is told of. */
const herself = always(401, 401, 403, 403, 404, 200);
/** A browser is sent to sign in. */
const readersInBrowser = { ...readers(), private: [303, 303, 200, 200, 200, 200] };

const PASSWORD = "correct horse";

interface Scene {
  role: Role;
  /** The id of a token that the owner can spare. */
  spare: string;
  /** The index's latest commit. */
  tip: string;
}
interface Sample {
  query?: string;
  accept?: string;
  body?: (scene: Scene) => object;
}

const form = (fields: Record<string, string>) => new URLSearchParams(fields);
const ownerForm = { body: () => form({ scope: "acme", user: "third" }) };

// In order: what one line adds, the next may remove.
const TABLE: [route: string, Rule, Sample?][] = [
  ["OPTIONS *", anybody()],
  ["GET /health", anybody()],
  ["GET /metrics", readers()],

  ["GET /v1/package-metadata/:scope/:name", readers()],
  ["GET /v1/package-contents/:scope/:name/:version", readers()],
  ["GET /v1/package-search", readers(), { query: "?query=door" }],
  ["POST /v1/publish", owners, { body: () => packageZip("acme/door@2.0.0") }],
  ["POST /api/v1/publish", owners, { body: () => packageZip("acme/door@3.0.0") }],

  ["GET /index.git/info/refs", readers(), { query: "?service=git-upload-pack" }],
  [
    "POST /index.git/git-upload-pack",
    readers(),
    { body: ({ tip }) => Buffer.from(`0032want ${tip}\n00000009done\n`) },
  ],
  ["GET /index.git/studless/config.json", readers()],
  ["GET /index.git/studless/:scope/:name", readers()],

  ["POST /v1/login", anybody(), { body: () => ({ user: "third", password: PASSWORD }) }],
  ["GET /v1/me", users],
  ["GET /v1/tokens", fullTokens],
  ["POST /v1/tokens", fullTokens, { body: () => ({}) }],
  ["DELETE /v1/tokens/:id", herself],
  ["GET /v1/owners/:scope", readers()],
  ["PUT /v1/owners/:scope/:user", owners],
  ["DELETE /v1/owners/:scope/:user", owners],
  ["PUT /v1/yanked/:scope/:name/:version", owners],
  ["DELETE /v1/yanked/:scope/:name/:version", owners],
  ["PUT /v1/deprecated/:scope/:name/:version?", owners, { body: () => ({ message: "Old" }) }],
  ["DELETE /v1/deprecated/:scope/:name/:version?", owners],

  ["GET /", anybody()],
  ["GET /", readersInBrowser, { accept: "text/html" }],
  ["GET /*", readers(404)],
  ["GET /site.css", anybody()],
  ["GET /search", readers(), { query: "?q=door" }],
  ["GET /package/:scope/:name/:version?", readers()],
  ["GET /package/:scope/:name/:version/files/*", readers()],
  ["POST /package/:scope/:name/:version/yank", asForm(owners)],
  [
    "POST /package/:scope/:name/:version/deprecate",
    asForm(owners),
    { body: () => form({ message: "Old" }) },
  ],
  ["GET /recent", readers()],
  ["GET /dependents/:scope/:name", readers()],
  ["GET /sign-in", anybody()],
  ["POST /sign-in", anybody(303), { body: () => form({ user: "third", password: PASSWORD }) }],
  ["GET /sign-up", { ...readers(404), public: anybody().public }],
  [
    "POST /sign-up",
    { ...readers(404), public: anybody(303).public },
    { body: ({ role }) => form({ user: `new-${role.toLowerCase()}`, password: PASSWORD }) },
  ],
  ["POST /sign-out", anybody(303)],
  ["GET /account", fullTokens],
  ["POST /account/tokens", asForm(fullTokens), { body: () => form({ label: "new" }) }],
  ["POST /account/tokens/revoke", asForm(herself), { body: ({ spare }) => form({ id: spare }) }],
  ["POST /account/password", asForm(fullTokens), { body: () => form({ password: PASSWORD }) }],
  ["POST /account/owners", asForm(owners), ownerForm],
  ["POST /account/owners/remove", asForm(owners), ownerForm],
];

function pathOf(pattern: string, id: string) {
  const values = { scope: "acme", name: "door", version: "1.0.0", user: "third", id };
  return pattern
    .replace(/:(\w+)\??/g, (_, name: keyof typeof values) => values[name])
    .replace("files/*", "files/init.lua")
    .replace(/\/?\*/, "/elsewhere");
}

describe.each(["public", "private"] as const)("a %s registry", (mode) => {
  const privacy = mode === "private" ? ["--private"] : ["--open-signup"];
  const registry = useRegistry("--sign-in-limit", "1000", ...privacy);
  let tokens: Record<Role, string | undefined>;

  beforeAll(async () => {
    tokens = {
      anonymous: undefined,
      badToken: "studless_unknown",
      readOnly: await registry.token("lead", { readOnly: true }),
      otherScope: await registry.token("lead", { scopes: ["other"] }),
      nonOwner: await registry.token("peer"),
      owner: await registry.token("lead"),
    };
    await createUser(registry.database, "test", "third", PASSWORD);
    await registry.server.publish(tokens.owner!, "acme/door@1.0.0");
  });

  const changes = async () =>
    (await registry.database.selectFrom("audit_log").select("id").execute()).length;

  async function setScene() {
    const { database, server } = registry;
    const spare = await findCaller(database, await createToken(database, "test", { user: "lead" }));
    const path = "/index.git/info/refs?service=git-upload-pack";
    const refs = await server.call("GET", path, { token: tokens.owner });
    return { spare: spare!.tokenId, tip: /([\da-f]{40}) HEAD/.exec(await refs.text())![1] };
  }

  test.for(TABLE)("%s", async ([route, rule, { query = "", accept = "*/*", body } = {}]) => {
    const [method, pattern] = route.split(" ");
    const scene = await setScene();
    const path = pathOf(pattern, scene.spare) + query;
    for (const [at, role] of ROLES.entries()) {
      const [before, token] = [await changes(), tokens[role]];
      // Fastify answers HEAD wherever it answers GET, and that must be guarded alike.
      for (const asked of method === "GET" ? ["GET", "HEAD"] : [method]) {
        const { status } = await registry.server.call(asked, path, {
          token,
          headers: { accept },
          body: body?.({ ...scene, role }),
        });
        expect(status, `${asked} as ${role}`).toBe(rule[mode][at]);
        if (status >= 400) expect(await changes(), `changes by ${role}`).toBe(before);
      }
    }
  });

  test("has no route that the table lacks", async () => {
    const routes = new Set<string>();
    const listen = ({ fastify }) =>
      fastify.addHook("onRoute", ({ method, url }) => {
        for (const each of [method].flat()) routes.add(`${each.replace("HEAD", "GET")} ${url}`);
      });
    const opened = await openRegistry({
      ...registry.storage.place,
      ...{ private: mode === "private", openSignup: true, logLevel: "silent" },
      ...{ readLimit: 1, writeLimit: 1, signInLimit: 1 },
    });
    subscribe("fastify.initialization", listen);
    const app = await createApp(opened);
    unsubscribe("fastify.initialization", listen);
    await app.ready();
    await app.close();
    await opened.database.destroy();
    expect([...routes].sort()).toEqual([...new Set(TABLE.map(([route]) => route))].sort());
  });
});
