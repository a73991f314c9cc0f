// The lists beside a package's README.
import { REALMS } from "../../../../src/packages/index";
import { type Content, type Html, html } from "../html";
import { counted, day, number, packagePath, statusTags } from "../parts";
import type { Details } from "./package-details";

const SHOWN_DEPENDENTS = 8;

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

export function versionList({ versions, shown }: Details): Html {
  const rows = versions.map(
    ({ version, yanked, deprecated, downloads, published_at }) =>
      html`<li>
        <span>
          <a
            href="${packagePath(shown.package, version)}"
            aria-current="${String(version === shown.version)}"
            >${version}</a
          >
          ${statusTags({ yanked, deprecated })}
        </span>
        <small>${counted(downloads, "download")} · ${day(published_at)}</small>
      </li>`,
  );
  return panel("Versions", rows.length, rows);
}

export function dependencyList({ manifest, hosted }: Details): Html {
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

export function dependentList({ dependents, summary }: Details): Html {
  const shown = dependents.slice(0, SHOWN_DEPENDENTS);
  return panel("Dependents", dependents.length, [
    shown.map((name) => html`<li><a href="${packagePath(name)}">${name}</a></li>`),
    dependents.length > shown.length &&
      html`<li><a href="/dependents/${summary.name}">See all ${number(dependents.length)}</a></li>`,
  ]);
}
