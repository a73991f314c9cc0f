// Signing in, up and out.
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import {
  createToken,
  findCaller,
  isLimited,
  revokeToken,
  type TokenRequest,
} from "../../accounts/tokens";
import { createUser, isPassword } from "../../accounts/users";
import type { Database } from "../../database/schema";
import { Refusal } from "../../errors";
import type { Registry } from "../../registry";
import { endSession, SESSION_DAYS, startSession, withPasswordLimit, withSession } from "../cookies";
import { field, formHandler } from "../forms";
import { type Html, html } from "../html";
import { sendDialog } from "../layout";
import { newPasswordField } from "../parts";

const OPEN = withSession("open");
const COUNTED = withPasswordLimit("open");

/** Only a path of this site: `//host` and `/\host` would lead a browser elsewhere. */
function nextPath(request: FastifyRequest): string | undefined {
  const next = field(request, "next");
  return /^\/(?![/\\])[!-~]*$/.test(next) ? next : undefined;
}

function nameField(request: FastifyRequest): Html {
  return html`<label
    >Name
    <input
      name="user"
      value="${field(request, "user")}"
      autocomplete="username"
      autocapitalize="none"
      required
  /></label>`;
}

function signInForms(request: FastifyRequest, openSignup = false): Html {
  const next = html`<input type="hidden" name="next" value="${nextPath(request)}" />`;
  return html`<form class="fields" method="post" action="/sign-in">
      ${next} ${nameField(request)}
      <label
        >Password <input type="password" name="password" autocomplete="current-password" required
      /></label>
      <button class="primary">Sign in</button>
    </form>
    <p class="or">or, if you have no password yet</p>
    <form class="fields" method="post" action="/sign-in">
      ${next}
      <label
        >Token
        <input type="password" name="token" placeholder="studless_…" autocomplete="off" required
      /></label>
      <button>Use this token</button>
    </form>
    <small
      >New here?
      ${openSignup ? html`<a href="/sign-up">Create an account</a>` : "Ask this registry's operator for a token."}</small
    >`;
}

function signUpForm(request: FastifyRequest): Html {
  return html`<form class="fields" method="post" action="/sign-up">
      ${nameField(request)} ${newPasswordField("Password")}
      <button class="primary">Create account</button>
    </form>
    <small>Have one already? <a href="/sign-in">Sign in</a></small>`;
}

type Proof = Pick<TokenRequest, "user" | "parentId" | "readOnly" | "scopes">;

async function provenUser(database: Database, request: FastifyRequest): Promise<Proof> {
  const token = field(request, "token").trim();
  if (!token) {
    const user = field(request, "user").trim();
    if (await isPassword(database, user, field(request, "password"))) return { user };
    throw new Refusal(401, "The name or the password is wrong");
  }
  const caller = await findCaller(database, token);
  if (caller?.kind !== "api") throw new Refusal(401, "This token is unknown, expired or revoked");
  // The session may do no more than its token.
  const { user, tokenId, readOnly, scopes } = caller;
  return { user, parentId: tokenId, readOnly, scopes };
}

export function signInRoutes(app: FastifyInstance, { database, settings }: Registry): void {
  const admit = async (reply: FastifyReply, proof: Proof): Promise<FastifyReply> => {
    const token = await createToken(database, proof.user, {
      ...proof,
      kind: "session",
      days: SESSION_DAYS,
    });
    const next = nextPath(reply.request) ?? "/account";
    const isClosed = next.startsWith("/account") && isLimited(proof);
    return startSession(reply, settings, token).redirect(isClosed ? "/" : next, 303);
  };

  const showSignIn = (reply: FastifyReply, problem?: string): FastifyReply =>
    sendDialog(reply, "Sign in", signInForms(reply.request, settings.openSignup), problem);
  app.get("/sign-in", OPEN, (_, reply) => showSignIn(reply));
  app.post(
    "/sign-in",
    COUNTED,
    formHandler(
      async (request, reply) => admit(reply, await provenUser(database, request)),
      showSignIn,
    ),
  );

  app.post("/sign-out", OPEN, async ({ caller }, reply) => {
    if (caller?.kind === "session")
      await revokeToken(database, caller.user, caller.user, caller.tokenId);
    return endSession(reply, settings).redirect(settings.private ? "/sign-in" : "/", 303);
  });

  if (!settings.openSignup) return;
  const showSignUp = (reply: FastifyReply, problem?: string): FastifyReply =>
    sendDialog(reply, "Create an account", signUpForm(reply.request), problem);
  app.get("/sign-up", OPEN, (_, reply) => showSignUp(reply));
  app.post(
    "/sign-up",
    COUNTED,
    formHandler(async (request, reply) => {
      const user = field(request, "user").trim();
      const password = field(request, "password");
      // The second of a double click finds the account made.
      const isNew = await createUser(database, user, user, password);
      if (!isNew && !(await isPassword(database, user, password)))
        throw new Refusal(409, `The name \`${user}\` is taken`);
      return admit(reply, { user });
    }, showSignUp),
  );
}
