import type { FastifyRequest } from "fastify";
import { listOwners } from "../../accounts/owners";
import { listTokens } from "../../accounts/tokens";
import { needsCurrentPassword } from "../../accounts/users";
import type { Database } from "../../database/schema";
import { accountHolderOf } from "../../http/access";
import { type Content, type Html, html } from "../html";
import type { Page } from "../layout";
import { newPasswordField } from "../parts";
import { tokenForm, tokenRow } from "./account-tokens";

function section(title: string, purpose: string, content: Content): Html {
  return html`<section class="setting" id="${title.toLowerCase()}">
    <header>
      <h2>${title}</h2>
      <p>${purpose}</p>
    </header>
    <div class="stack">${content}</div>
  </section>`;
}

function passwordForm(user: string, needsCurrent: boolean): Html {
  // The name is there for password managers.
  return html`<form class="card fields" method="post" action="/account/password">
    <input value="${user}" autocomplete="username" hidden />
    ${needsCurrent && html`<label>Current password <small>If it is lost, ask the operator for a new token</small> <input type="password" name="current" autocomplete="current-password" required /></label>`}
    ${newPasswordField("New password")}
    <div><button>Set password</button></div>
  </form>`;
}

function scopeCard(scope: string, owners: string[]): Html {
  const hidden = html`<input type="hidden" name="scope" value="${scope}" />`;
  const rows = owners.map(
    (owner) =>
      html`<li>
        <span>${owner}</span>
        ${
          owners.length === 1
            ? html`<small>only owner</small>`
            : html`<form method="post" action="/account/owners/remove">
                ${hidden}
                <button
                  class="danger"
                  name="user"
                  value="${owner}"
                  aria-label="Remove ${owner} from ${scope}"
                >
                  Remove
                </button>
              </form>`
        }
      </li>`,
  );
  return html`<div class="card">
    <h3><a href="/search?q=${scope}/">${scope}</a></h3>
    <ul class="rows">
      ${rows}
    </ul>
    <form class="inline" method="post" action="/account/owners">
      ${hidden}
      <input
        name="user"
        placeholder="A user's name"
        aria-label="New owner of ${scope}"
        autocapitalize="none"
        required
      />
      <button>Add owner</button>
    </form>
  </div>`;
}

/** `outcome` says what came of a form. */
export async function accountPage(
  database: Database,
  request: FastifyRequest,
  outcome: Content,
): Promise<Page> {
  const caller = accountHolderOf(request);
  const { user } = caller;
  const needsCurrent = await needsCurrentPassword(database, caller);
  const tokens = await listTokens(database, user);
  const owned = await database
    .selectFrom("owners")
    .select("scope")
    .where("user_name", "=", user)
    .orderBy("scope")
    .execute();
  const scopes = await Promise.all(
    owned.map(async ({ scope }) => scopeCard(scope, await listOwners(database, scope))),
  );
  return {
    title: "Account",
    body: html`<header class="heading">
        <h1>${user}</h1>
        <p>Your tokens, scopes and password</p>
      </header>
      ${outcome}
      ${section("Tokens", "A token lets Studless, Wally or a build server act as you.", [
        tokens.length > 0 &&
          html`<ul class="card rows">
            ${tokens.map(tokenRow)}
          </ul>`,
        tokenForm(request),
      ])}
      ${section(
        "Scopes",
        "Every owner can publish, yank and change the owners.",
        scopes.length > 0
          ? scopes
          : html`<p class="card empty">
              You own none yet. The first to publish to a scope owns it.
            </p>`,
      )}
      ${section("Password", "Setting it signs you out in every other browser.", passwordForm(user, needsCurrent))}`,
  };
}
