// A form that worked leads on to the account page, so a reload sends nothing again. A double click
// sends it twice, and each form takes the second for the first.
import { createHmac } from "node:crypto";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { listOwners, setOwner } from "../../accounts/owners";
import { type Caller, createToken, findCaller, revokeToken } from "../../accounts/tokens";
import { hasPassword, setPassword } from "../../accounts/users";
import type { Database } from "../../database/schema";
import { Refusal } from "../../errors";
import { accountHolderOf } from "../../http/access";
import { checkScope } from "../../names";
import type { Registry } from "../../registry";
import { keepOutcome, sessionOf, takeOutcome, withPasswordLimit, withSession } from "../cookies";
import { field, formHandler } from "../forms";
import { type Content, html } from "../html";
import { sendDialog, sendPage } from "../layout";
import { copyable, notice, sentence } from "../parts";
import { accountPage } from "./account";

/** What to ask before a step that the user could not take back. */
interface Question {
  title: string;
  warning: string;
  button: string;
}

/** Resolves to a question, or to what the page then says: a sentence, or a new token. */
type Form = (
  database: Database,
  request: FastifyRequest,
  caller: Caller,
) => Promise<string | Question>;

const isConfirmed = (request: FastifyRequest): boolean => field(request, "confirmed") !== "";

const makeToken: Form = async (database, request, { user }) => {
  const [days, session] = [field(request, "days"), sessionOf(request)];
  const token = await createToken(database, user, {
    user,
    label: field(request, "label").trim(),
    scopes: field(request, "scopes").match(/[^\s,]+/g) ?? undefined,
    readOnly: field(request, "readOnly") !== "",
    days: days === "" ? undefined : Number(days),
    // Each showing of the form has its own nonce. Any replica derives the same token from it.
    secret:
      session && field(request, "nonce")
        ? createHmac("sha256", session).update(JSON.stringify(request.body)).digest()
        : undefined,
  });
  if (await findCaller(database, token)) return token;
  throw new Refusal(409, "This form was sent before, and its token has ended. Send it again");
};

const revoke: Form = async (database, request, { user, tokenId, parentId }) => {
  const id = field(request, "id");
  if (id === (parentId ?? tokenId) && !isConfirmed(request)) {
    const wayBack = (await hasPassword(database, user))
      ? "Your password lets you back in."
      : "You have no password, so only another token lets you back in. Set a password first.";
    return {
      title: "Revoke the token that you signed in with?",
      warning: `This signs you out. ${wayBack}`,
      button: "Revoke and sign out",
    };
  }
  await revokeToken(database, user, user, id);
  return "The token is revoked.";
};

const changePassword: Form = async (database, request, caller) => {
  await setPassword(database, caller, field(request, "current"), field(request, "password"));
  return "Your password is set.";
};

const addOwner: Form = async (database, request, caller) => {
  const [scope, user] = [field(request, "scope"), field(request, "user").trim()];
  await setOwner(database, caller, scope, user, true);
  return `\`${user}\` now owns \`${scope}\`.`;
};

const removeOwner: Form = async (database, request, caller) => {
  const [scope, user] = [checkScope(field(request, "scope")), field(request, "user")];
  if (user === caller.user && !isConfirmed(request)) {
    return {
      title: `Leave ${scope}?`,
      warning: "You will not be able to publish to it, and only another owner can add you again.",
      button: "Leave the scope",
    };
  }
  await setOwner(database, caller, scope, user, false).catch(async (error: unknown) => {
    if ((await listOwners(database, scope)).includes(user)) throw error;
  });
  return `\`${user}\` no longer owns \`${scope}\`.`;
};

function ask(reply: FastifyReply, { title, warning, button }: Question): FastifyReply {
  const { request } = reply;
  const fields = Object.keys(request.body ?? {}).map(
    (name) => html`<input type="hidden" name="${name}" value="${field(request, name)}" />`,
  );
  const form = html`<form class="inline" method="post">
    ${fields}
    <button class="danger" name="confirmed" value="yes">${button}</button>
    <a class="button" href="/account">Cancel</a>
  </form>`;
  return sendDialog(reply, title, [notice("warning", warning), form]);
}

function announce(outcome: string): Content {
  return outcome.startsWith("studless_")
    ? html`<b>Copy your new token now.</b> It is not shown again. ${copyable(outcome)}`
    : sentence(outcome);
}

export function accountRoutes(app: FastifyInstance, { database, settings }: Registry): void {
  const show = async (reply: FastifyReply, outcome: Content): Promise<FastifyReply> =>
    sendPage(reply, await accountPage(database, reply.request, outcome));
  app.get("/account", withSession("user"), (_, reply) => {
    const outcome = takeOutcome(reply, settings);
    return show(reply, outcome && notice("good", announce(outcome)));
  });

  const onForm = (path: string, form: Form, options = withSession("user")): void => {
    const handler = formHandler(
      async (request, reply) => {
        const outcome = await form(database, request, accountHolderOf(request));
        if (typeof outcome !== "string") return ask(reply, outcome);
        return keepOutcome(reply, settings, outcome).redirect("/account", 303);
      },
      (reply, problem) => show(reply, notice("bad", sentence(problem))),
    );
    app.post(`/account/${path}`, options, handler);
  };
  onForm("tokens", makeToken);
  onForm("tokens/revoke", revoke);
  onForm("password", changePassword, withPasswordLimit("user"));
  onForm("owners", addOwner);
  onForm("owners/remove", removeOwner);
}
