// Decides who may reach a route. A route that says nothing is closed to all but readers.
import type { FastifyInstance, FastifyRequest } from "fastify";
import { type Caller, findCaller, isLimited } from "../accounts/tokens";
import { Refusal } from "../errors";
import type { Registry } from "../registry";

/** `open`: anybody. `read`: anybody, unless the registry is private. `user`: a valid token. */
export type Access = "open" | "read" | "user";

declare module "fastify" {
  interface FastifyContextConfig {
    access?: Access;
    /** Finds a token where the `Authorization` header has none, as the site does in its cookie. */
    findToken?: (request: FastifyRequest) => string | undefined;
  }
  interface FastifyRequest {
    caller: Caller | undefined;
  }
}

function presentedToken(request: FastifyRequest): string | undefined {
  const [scheme, credentials] = request.headers.authorization?.split(" ") ?? [];
  if (credentials === undefined) return request.routeOptions.config.findToken?.(request);
  if (scheme?.toLowerCase() !== "basic") return credentials;
  // Git sends a user and a password. Either may be the token.
  const [user, password] = Buffer.from(credentials, "base64").toString().split(":");
  return password || user;
}

export function guardRoutes(app: FastifyInstance, { database, settings }: Registry): void {
  app.decorateRequest("caller", undefined);
  // Before the body is read, so that a stranger cannot make the server take an upload.
  app.addHook("preParsing", (request, _reply, _payload, done) => {
    const { access = "read", findToken } = request.routeOptions.config;
    const needsCaller = access === "user" || (access === "read" && settings.private === true);
    if (!needsCaller && !findToken) return done();
    const token = presentedToken(request);
    const admit = (caller: Caller | undefined): void => {
      request.caller = caller;
      const why = token ? "This token is unknown, expired or revoked" : "This needs a token";
      done(caller || !needsCaller ? null : new Refusal(401, `${why}. Run \`studless login\``));
    };
    if (token) findCaller(database, token).then(admit, done);
    else admit(undefined);
  });
}

/** For a route whose access is `user`. */
export function callerOf({ caller }: FastifyRequest): Caller {
  if (!caller) throw new Refusal(401, "This needs a token");
  return caller;
}

/** The caller, if the token may manage the account. A limited one could otherwise mint a wider one. */
export function accountHolderOf(request: FastifyRequest): Caller {
  const caller = callerOf(request);
  if (isLimited(caller)) throw new Refusal(403, "A limited token cannot manage its account");
  return caller;
}
