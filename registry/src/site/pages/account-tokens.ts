import { randomUUID } from "node:crypto";
import type { FastifyRequest } from "fastify";
import type { listTokens } from "../../accounts/tokens";
import { field } from "../forms";
import { type Html, html } from "../html";
import { day } from "../parts";

const LIFETIMES = [
  ["7", "In 7 days"],
  ["30", "In 30 days"],
  ["90", "In 90 days"],
  ["365", "In a year"],
  ["", "Never"],
];

type Token = Awaited<ReturnType<typeof listTokens>>[number];

export function tokenRow({ id, label, scopes, read_only, created_at, expires_at }: Token): Html {
  const limits = [...(JSON.parse(scopes ?? "[]") as string[]), ...(read_only ? ["read-only"] : [])];
  const expiry =
    expires_at === null
      ? "never expires"
      : [expires_at > Date.now() ? "expires " : "expired ", day(expires_at)];
  return html`<li>
    <div>
      <b>${label || "No label"}</b>
      ${limits.map((limit) => html`<span class="tag">${limit}</span> `)}<br />
      <small><code>${id}</code> · made ${day(created_at)} · ${expiry}</small>
    </div>
    <form method="post" action="/account/tokens/revoke">
      <button class="danger" name="id" value="${id}" aria-label="Revoke ${label || id}">
        Revoke
      </button>
    </form>
  </li>`;
}

/** A form that was refused keeps what it held, or a second try would make a wider token. */
export function tokenForm(request: FastifyRequest): Html {
  const wasSent = request.routeOptions.url === "/account/tokens";
  const held = (name: string, usual = ""): string => (wasSent ? field(request, name) : usual);
  const lifetimes = LIFETIMES.map(
    ([days, text]) =>
      html`<option value="${days}" ${days === held("days", "90") && "selected"}>${text}</option>`,
  );
  return html`<form class="card fields paired" method="post" action="/account/tokens">
    <input type="hidden" name="nonce" value="${randomUUID()}" />
    <label
      >Label
      <input
        name="label"
        value="${held("label")}"
        maxlength="100"
        placeholder="What it is for"
        required
    /></label>
    <label
      >Expires
      <select name="days">
        ${lifetimes}
      </select></label
    >
    <label class="wide"
      >Scopes <small>that it may change, or empty for all of yours</small>
      <input
        name="scopes"
        value="${held("scopes")}"
        placeholder="acme, acme-tools"
        autocapitalize="none"
    /></label>
    <label class="check"
      ><input type="checkbox" name="readOnly" ${held("readOnly") && "checked"} /> Read-only</label
    >
    <button class="primary">Create token</button>
  </form>`;
}
