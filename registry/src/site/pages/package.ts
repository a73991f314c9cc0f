import { DEPENDENCY_TABLES, defaultAlias, idOf } from "../../../../src/packages/index";
import { versionKey } from "../../names";
import { LONGEST_MESSAGE } from "../../packages/status";
import { type Content, type Html, html } from "../html";
import type { Page } from "../layout";
import { copyable, day, notice, number, packagePath, packageTitle } from "../parts";
import type { Details } from "./package-details";
import { dependencyList, dependentList, versionList } from "./package-panels";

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

function installing({ manifest, shown, summary }: Details): Html {
  if (shown.yanked)
    return html`<section class="card">
      <h2>Install</h2>
      <small>Choose a version that is not yanked.</small>
    </section>`;
  // A bare version allows any newer one that is compatible.
  const exactly = shown.version === summary.latest ? "" : "=";
  const wanted = `${manifest.name}@${exactly}${versionKey(shown.version)}`;
  return html`<section class="card install">
    <h2>Install</h2>
    ${copyable(`studless add ${wanted}`)}
    <small>Or in wally.toml, under <code>[${DEPENDENCY_TABLES[manifest.realm]}]</code></small>
    ${copyable(`${defaultAlias(manifest.name)} = "${wanted}"`)}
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

function ownerForms({ shown }: Details): Html {
  const path = packagePath(shown.package, shown.version);
  const { yanked, deprecated } = shown;
  return html`<section class="card stack" id="manage">
    <h2>Manage ${shown.version}</h2>
    <form class="fields" method="post" action="${path}/deprecate">
      <label
        >Deprecation <small>Installs show this message</small>
        <input name="message" value="${deprecated}" maxlength="${LONGEST_MESSAGE}" required
      /></label>
      <label class="check"><input type="checkbox" name="all" /> For every version</label>
      <div class="inline">
        <button>Deprecate</button>
        ${deprecated !== null && html`<button name="undo" value="yes">Undo deprecation</button>`}
      </div>
    </form>
    <form class="inline" method="post" action="${path}/yank">
      ${yanked ? html`<button name="undo" value="yes">Undo yank</button>` : html`<button class="danger">Yank</button>`}
      <small>A yanked version is not newly chosen. Lockfiles keep it.</small>
    </form>
  </section>`;
}

/** `document` is the README, or another file of the package. A phone shows the parts in this order. */
export function packagePage(details: Details, document: Content, mayChange: boolean): Page {
  const { manifest, shown } = details;
  const body = html`<header class="heading">
      <h1><span>${packageTitle(manifest.name)}</span> <span class="tag">${shown.version}</span></h1>
      ${manifest.description && html`<p>${manifest.description}</p>`}
    </header>
    ${notices(details)}
    <div class="package">
      <aside>${installing(details)} ${facts(details)} ${versionList(details)}</aside>
      <article class="card readme">${document}</article>
      <aside>
        ${dependencyList(details)} ${dependentList(details)} ${mayChange && ownerForms(details)}
      </aside>
    </div>`;
  return { title: idOf(manifest), body };
}
