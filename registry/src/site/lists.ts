// Lists of packages, a page at a time.
import type { FastifyRequest } from "fastify";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { field } from "./forms";
import { type Content, type Html, html } from "./html";
import { counted, day, packagePath, packageTitle, statusTags } from "./parts";

const PER_PAGE = 50;

export async function cards(database: Database, listed: { name: string }[]): Promise<Html> {
  const names = listed.map(({ name }) => name);
  if (names.length === 0) return html`<p class="empty">There are none.</p>`;
  const rows = await database
    .selectFrom("packages")
    .innerJoin("versions", (on) => on.onRef("package", "=", "name").onRef("version", "=", "latest"))
    .select(["name", "latest", "description", "packages.downloads", "updated_at"])
    .select(["yanked", "deprecated"])
    .where("name", "in", names)
    .execute();
  const items = rows
    .sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name))
    .map(
      (row) =>
        html`<li class="card">
          <div class="row">
            <a href="${packagePath(row.name)}">${packageTitle(row.name)}</a>
            ${statusTags(row)} <span class="tag">${row.latest}</span>
          </div>
          ${row.description && html`<p>${row.description.slice(0, 300)}</p>`}
          <small>${counted(row.downloads, "download")} · ${day(row.updated_at)}</small>
        </li>`,
    );
  return html`<ol class="cards">
    ${items}
  </ol>`;
}

/** The page that the request asks for, with links to those beside it. */
export async function pagedCards(
  database: Database,
  request: FastifyRequest,
  all: { name: string }[],
): Promise<Content> {
  const page = Number(field(request, "page") || 1);
  const pages = Math.max(1, Math.ceil(all.length / PER_PAGE));
  if (!Number.isInteger(page) || page < 1 || page > pages)
    throw new Refusal(404, `This list has ${counted(pages, "page")}`);
  const link = (to: number, rel: string, text: string): Html => {
    const query = new URLSearchParams({ ...(request.query as object), page: String(to) });
    return to < 1 || to > pages
      ? html`<span></span>`
      : html`<a class="button" rel="${rel}" href="?${query.toString()}">${text}</a>`;
  };
  return [
    await cards(database, all.slice((page - 1) * PER_PAGE, page * PER_PAGE)),
    pages > 1 &&
      html`<nav class="pager" aria-label="Pages">
        ${link(page - 1, "prev", "Previous")} <small>Page ${page} of ${pages}</small>
        ${link(page + 1, "next", "Next")}
      </nav>`,
  ];
}
