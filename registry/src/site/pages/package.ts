import type { FastifyInstance } from "fastify";
import { defaultAlias, DEPENDENCY_TABLES, idOf, REALMS } from "../../../../src/packages/index";
import { packageNameIn, versionIn } from "../../http/requests";
import type { Registry } from "../../registry";
import { withSession } from "../browser";
import { type Content, type Html, html } from "../html";
import { sendPage } from "../layout";
import { copyable, counted, day, notice, number, packagePath, packageTitle } from "../parts";
import { renderReadme } from "../readme";
import { type Details, readDetails } from "./package-details";

function panel(title: string, count: number, content: Content): Html {
  return html`<section class="card" id="${title.toLowerCase()}">
    <h2>${title} <span class="tag">${number(count)}</span></h2>
    ${
      count > 0
        ? html`<ul class="rows">
            ${content}
          </ul>`
        : html`<small>None</small>`
    }
  </section>`;
}

function webLink(address: string | null): Content {
  if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address)) return null;
  const { href, host, pathname } = new URL(address);
  return html`<a href="${href}" rel="nofollow ugc noreferrer"
    >${host + pathname.replace(/\/$/, "")}</a
  >`;
}

function notices({ shown, summary: { name, latest } }: Details): Content {
  return [
    shown.yanked === 1 &&
      notice(
        "bad",
        html`<b>This version is yanked.</b> Studless installs it only where a lockfile already has
          it.`,
      ),
    shown.deprecated !== null && notice("warning", html`<b>Deprecated:</b> ${shown.deprecated}`),
    shown.version !== latest &&
      notice("good", html`The current version is <a href="${packagePath(name)}">${latest}</a>.`),
  ];
}

function installing({ manifest, shown }: Details): Html {
  if (shown.yanked)
    return html`<section class="card">
      <h2>Install</h2>
      <small>Choose a version that is not yanked.</small>
    </section>`;
  return html`<section class="card install">
    <h2>Install</h2>
    ${copyable(`studless add ${idOf(manifest)}`)}
    <small>Or in wally.toml, under <code>[${DEPENDENCY_TABLES[manifest.realm]}]</code></small>
    ${copyable(`${defaultAlias(manifest.name)} = "${idOf(manifest)}"`)}
  </section>`;
}

function facts({ summary, shown, manifest, owners }: Details): Html {
  const all: [string, Content][] = [
    ["Downloads", number(summary.downloads)],
    ["Published", [day(shown.published_at), shown.published_by && ` by ${shown.published_by}`]],
    ["Licence", manifest.license],
    ["Realm", manifest.realm],
    ["Size", shown.size > 0 && `${(shown.size / 1024).toFixed(1)} KiB`],
    ["Owners", owners.join(", ")],
    ["Authors", manifest.authors.join(", ")],
    ["Homepage", webLink(manifest.homepage)],
    ["Repository", webLink(manifest.repository)],
  ];
  const rows = all.map(
    ([term, value]) =>
      value &&
      html`<dt>${term}</dt>
        <dd>${value}</dd>`,
  );
  return html`<section class="card">
    <h2>About</h2>
    <dl>${rows}</dl>
  </section>`;
}

function versionList({ versions, shown }: Details): Html {
  const rows = versions.map(
    ({ version, yanked, deprecated, downloads, published_at }) =>
      html`<li>
        <span>
          <a
            href="${packagePath(shown.package, version)}"
            aria-current="${String(version === shown.version)}"
            >${version}</a
          >
          ${yanked === 1 && html`<span class="tag bad">yanked</span>`}
          ${deprecated !== null && html`<span class="tag warning" title="${deprecated}">deprecated</span>`}
        </span>
        <small>${counted(downloads, "download")} · ${day(published_at)}</small>
      </li>`,
  );
  return panel("Versions", rows.length, rows);
}

function dependencyList({ manifest, hosted }: Details): Html {
  const rows = REALMS.flatMap((realm) =>
    [...manifest.dependencies[realm].values()]
      .filter((dependency) => dependency.kind === "registry")
      .map(
        ({ name, requirement }) =>
          html`<li>
            <span
              >${hosted.includes(name) ? html`<a href="${packagePath(name)}">${name}</a>` : name}
              ${realm !== "shared" && html`<span class="tag">${realm}</span>`}</span
            >
            <small>${requirement.text}</small>
          </li>`,
      ),
  );
  return panel("Dependencies", rows.length, rows);
}

function dependentList({ dependents, dependentCount }: Details): Html {
  const more = dependentCount - dependents.length;
  return panel("Dependents", dependentCount, [
    dependents.map((name) => html`<li><a href="${packagePath(name)}">${name}</a></li>`),
    more > 0 && html`<li><small>and ${number(more)} more</small></li>`,
  ]);
}

function packageBody(details: Details): Html {
  const { manifest, shown } = details;
  const readme = shown.readme?.trim()
    ? renderReadme(shown.readme)
    : html`<p class="empty">This version has no README.</p>`;
  return html`<header class="heading">
      <h1><span>${packageTitle(manifest.name)}</span> <span class="tag">${shown.version}</span></h1>
      ${manifest.description && html`<p>${manifest.description}</p>`}
    </header>
    ${notices(details)}
    <div class="package">
      ${installing(details)}
      <article class="card readme">${readme}</article>
      <aside>
        ${[facts, versionList, dependencyList, dependentList].map((part) => part(details))}
      </aside>
    </div>`;
}

export function packageRoutes(app: FastifyInstance, { database }: Registry): void {
  app.get("/package/:scope/:name/:version?", withSession("read"), async (request, reply) => {
    const details = await readDetails(database, packageNameIn(request), versionIn(request));
    return sendPage(reply, { title: idOf(details.manifest), body: packageBody(details) });
  });
}
