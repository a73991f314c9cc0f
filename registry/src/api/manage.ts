// What Wally's API lacks: accounts, tokens, owners, yanks and deprecations.
import type { FastifyInstance, FastifyRequest } from "fastify";
import { hasScope, listOwners, setOwner } from "../accounts/owners";
import { createToken, listTokens, revokeToken, type TokenRequest } from "../accounts/tokens";
import { isPassword } from "../accounts/users";
import { Refusal } from "../errors";
import { setDeprecated, setYanked, type Target } from "../packages/status";
import type { Registry } from "../registry";
import { accountHolderOf, callerOf } from "../http/access";
import { packageNameIn, scopeIn, versionIn } from "../http/requests";

const FOR_USERS = { config: { access: "user" } } as const;
const TEXT = { type: "string" } as const;
const DONE = { message: "Done" };

function body(properties: object, required: string[] = []): object {
  return { body: { type: "object", properties, required } };
}

function accountRoutes(app: FastifyInstance, { database }: Registry): void {
  app.post<{ Body: { user: string; password: string } }>(
    "/v1/login",
    {
      config: { access: "open", budget: "signInLimit" },
      schema: body({ user: TEXT, password: TEXT }, ["user", "password"]),
    },
    async ({ body: { user, password } }) => {
      if (!(await isPassword(database, user, password)))
        throw new Refusal(401, "The name or the password is wrong");
      return { token: await createToken(database, user, { user, label: "studless login" }) };
    },
  );
  app.get("/v1/me", FOR_USERS, async (request) => {
    const { user, readOnly, scopes } = callerOf(request);
    return { user, readOnly, scopes };
  });

  app.get("/v1/tokens", FOR_USERS, (request) =>
    listTokens(database, accountHolderOf(request).user),
  );
  const wishes = body({
    label: TEXT,
    scopes: { type: "array", items: TEXT },
    readOnly: { type: "boolean" },
    days: { type: "number" },
  });
  app.post<{ Body: TokenRequest }>(
    "/v1/tokens",
    { ...FOR_USERS, schema: wishes },
    async (request) => {
      const { user } = accountHolderOf(request);
      const { label, scopes, readOnly, days } = request.body;
      return { token: await createToken(database, user, { user, label, scopes, readOnly, days }) };
    },
  );
  app.delete<{ Params: { id: string } }>("/v1/tokens/:id", FOR_USERS, async (request) => {
    const { user } = accountHolderOf(request);
    await revokeToken(database, user, user, request.params.id);
    return DONE;
  });
}

function ownerRoutes(app: FastifyInstance, { database }: Registry): void {
  app.get("/v1/owners/:scope", async (request) => {
    const scope = scopeIn(request);
    if (!(await hasScope(database, scope)))
      throw new Refusal(404, `There is no scope \`${scope}\``);
    return { owners: await listOwners(database, scope) };
  });
  app.route<{ Params: { user: string } }>({
    ...FOR_USERS,
    method: ["PUT", "DELETE"],
    url: "/v1/owners/:scope/:user",
    async handler(request) {
      await setOwner(
        database,
        callerOf(request),
        scopeIn(request),
        request.params.user,
        request.method === "PUT",
      );
      return DONE;
    },
  });
}

function statusRoutes(app: FastifyInstance, { database }: Registry): void {
  const target = (request: FastifyRequest): Target => ({
    name: packageNameIn(request),
    version: versionIn(request),
  });
  app.route({
    ...FOR_USERS,
    method: ["PUT", "DELETE"],
    url: "/v1/yanked/:scope/:name/:version",
    async handler(request) {
      await setYanked(database, callerOf(request), target(request), request.method === "PUT");
      return DONE;
    },
  });
  const url = "/v1/deprecated/:scope/:name/:version?";
  app.put<{ Body: { message: string } }>(
    url,
    { ...FOR_USERS, schema: body({ message: TEXT }, ["message"]) },
    async (request) => {
      await setDeprecated(database, callerOf(request), target(request), request.body.message);
      return DONE;
    },
  );
  app.delete(url, FOR_USERS, async (request) => {
    await setDeprecated(database, callerOf(request), target(request), null);
    return DONE;
  });
}

export function manageRoutes(app: FastifyInstance, registry: Registry): void {
  accountRoutes(app, registry);
  ownerRoutes(app, registry);
  statusRoutes(app, registry);
}
