import { createHash } from "node:crypto";
import type { FastifyReply } from "fastify";
import { isLimited } from "../accounts/tokens";
import { type Content, Html, html } from "./html";
import { notice, searchForm, sentence } from "./parts";
import base from "./styles/base.css";
import code from "./styles/code.css";
import controls from "./styles/controls.css";
import pages from "./styles/pages.css";
import readme from "./styles/readme.css";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export const STYLESHEET = base + controls + pages + readme + code;
const STYLESHEET_URL = `/site.css?${digest(STYLESHEET).toString("hex", 0, 6)}`;

/** The site's only script. Every page works without it. */
const SCRIPT = `
for (const button of document.querySelectorAll("[data-copy]")) {
  button.hidden = !navigator.clipboard;
  button.onclick = async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 1500);
  };
}`;

const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": [
    "default-src 'none'",
    `script-src 'sha256-${digest(SCRIPT).toString("base64")}'`,
    "style-src 'self'",
    "img-src 'self' https: data:",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" aria-hidden="true">' +
  '<path d="M12 1l10 5.5L12 12 2 6.5z" fill="#5eead4"/><path d="M2 6.5L12 12v11L2 17.5z" fill="#14b8a6"/>' +
  '<path d="M22 6.5L12 12v11l10-5.5z" fill="#0f766e"/></svg>';

export interface Page {
  title: string;
  body: Content;
  /** What the header's search box holds. With `false`, there is none. */
  query?: string | false;
}

export function sendPage(reply: FastifyReply, { title, body, query }: Page): FastifyReply {
  const { caller } = reply.request;
  const account = caller
    ? html`<a class="user" ${!isLimited(caller) && html`href="/account"`}>${caller.user}</a>
        <form method="post" action="/sign-out"><button>Sign out</button></form>`
    : html`<a class="button" href="/sign-in">Sign in</a>`;
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Studless</title>
        <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}" />
        <link rel="stylesheet" href="${STYLESHEET_URL}" />
      </head>
      <body>
        <header class="top">
          <div class="wrap">
            <a class="brand" href="/">${new Html(LOGO)} Studless</a>
            ${query !== false && searchForm(query)}
            <nav aria-label="Account">${account}</nav>
          </div>
        </header>
        <main class="wrap">${body}</main>
        <footer class="wrap">A package registry for Studless and Wally</footer>
        ${new Html(`<script>${SCRIPT}</script>`)}
      </body>
    </html>`;
  return reply.headers(HEADERS).send(page.markup);
}

/** A page with one small card. */
export function sendDialog(
  reply: FastifyReply,
  title: string,
  content: Content,
  problem?: string,
): FastifyReply {
  return sendPage(reply, {
    title,
    query: false,
    body: html`<section class="card dialog">
      <h1>${title}</h1>
      ${problem && notice("bad", sentence(problem))} ${content}
    </section>`,
  });
}
