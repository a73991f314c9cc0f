// The home page, and the lists that it leads to.
import type { FastifyInstance } from "fastify";
import type { Database } from "../../database/schema";
import { callerOf } from "../../http/access";
import { originOf, packageNameIn } from "../../http/requests";
import { dependentsOf } from "../../packages/dependencies";
import type { Registry } from "../../registry";
import { searchOf } from "../../search/search";
import { withSession } from "../cookies";
import { field, wantsPage } from "../forms";
import { type Content, type Html, html } from "../html";
import { type Page, sendPage } from "../layout";
import { cards, pagedCards } from "../lists";
import { copyable, counted, searchForm } from "../parts";

const FEATURED = 6;

/** By their latest publish, or their downloads. With no limit, all of them. */
function packagesBy(
  database: Database,
  order: "updated_at" | "downloads",
  limit = Number.MAX_SAFE_INTEGER,
): Promise<{ name: string }[]> {
  const all = database.selectFrom("packages").select("name");
  return all.orderBy(order, "desc").orderBy("name").limit(limit).execute();
}

async function homePage(registry: Registry, origin: string): Promise<Page> {
  const { database } = registry;
  const count = await searchOf(registry).count();
  const column = async (
    title: string,
    order: "updated_at" | "downloads",
    all: string,
  ): Promise<Html> =>
    html`<section>
      <div class="row">
        <h2>${title}</h2>
        <a href="${all}" aria-label="${title}: see all">See all</a>
      </div>
      ${await cards(database, await packagesBy(database, order, FEATURED))}
    </section>`;
  const lists = html`<div class="columns">
    ${await column("Most downloaded", "downloads", "/search")}
    ${await column("Just updated", "updated_at", "/recent")}
  </div>`;
  const empty = html`<p class="empty">
    Nothing is published yet. Run <code>studless login</code>, then <code>studless publish</code>.
  </p>`;
  return {
    title: "Packages",
    query: false,
    body: html`<section class="hero">
        <h1>Packages for Roblox</h1>
        <p>${counted(count, "package")}, for Studless and Wally alike</p>
        ${searchForm()}
        <small>To use this registry, put this under <code>[package]</code> in wally.toml</small>
        ${copyable(`registry = "${origin}/index.git"`)}
      </section>
      ${count > 0 ? lists : empty}`,
  };
}

function listPage(title: string, list: Content, query?: string): Page {
  return {
    title,
    query,
    body: html`<section class="results">
      <h1>${title}</h1>
      ${list}
    </section>`,
  };
}

export function browseRoutes(app: FastifyInstance, registry: Registry): void {
  const { database } = registry;
  app.get("/", withSession("open"), async (request, reply) => {
    void reply.header("vary", "accept");
    // As Wally's server does, private or not.
    if (!wantsPage(request)) return { message: "This is a Studless registry" };
    if (registry.settings.private) callerOf(request);
    return sendPage(reply, await homePage(registry, originOf(request, registry.settings)));
  });
  app.get("/search", withSession("read"), async (request, reply) => {
    const query = field(request, "q").trim();
    const found = await (query
      ? searchOf(registry).find(query, Infinity)
      : packagesBy(database, "downloads"));
    const title = query ? `${counted(found.length, "result")} for “${query}”` : "Most downloaded";
    const list =
      found.length > 0
        ? await pagedCards(database, request, found)
        : html`<p class="empty">No package matches. Try fewer or shorter words.</p>`;
    return sendPage(reply, listPage(title, list, query));
  });
  app.get("/recent", withSession("read"), async (request, reply) => {
    const list = await pagedCards(database, request, await packagesBy(database, "updated_at"));
    return sendPage(reply, listPage("Just updated", list));
  });
  app.get("/dependents/:scope/:name", withSession("read"), async (request, reply) => {
    const name = packageNameIn(request);
    const list = await pagedCards(database, request, await dependentsOf(database, name));
    return sendPage(reply, listPage(`Packages that need ${name}`, list));
  });
}
