import { escapeContent as escaped } from "../../reporters/xml";
import type { FileCounts } from "../file-counts";
import { METRICS } from "../options";
import {
  isListed,
  levelOf,
  percentage,
  type ProjectSummary,
  type ReportOptions,
  type Summary,
} from "../summary";

const STYLES = `:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { margin: 1.5rem }
h1 { font-size: 1.25rem; overflow-wrap: anywhere }
main { overflow-x: auto }
table { border-collapse: collapse; width: 100% }
th, td { padding: .25rem .6rem; text-align: left }
small { opacity: .7 }
p span { display: inline-block; margin: 0 .4rem .4rem 0; padding: .3rem .7rem; border-radius: .3rem }
.list tr { border-bottom: 1px solid #8884 }
.high, .ran { background: #2da44e26 }
.medium, .partial { background: #d4a72c40 }
.low, .missed { background: #e5484d38 }
.code { font: 13px/1.5 ui-monospace, Consolas, monospace }
.code td { padding: 0 .6rem; white-space: pre; tab-size: 4 }
.code td:not(:last-child) { width: 1%; text-align: right; user-select: none }
.code a { color: inherit; opacity: .6; text-decoration: none }
.code em { margin-left: 1.5rem; font-family: system-ui, sans-serif; opacity: .75; user-select: none }
:target { outline: 2px solid #888 }
`;

const TITLES = METRICS.map((metric) => metric.charAt(0).toUpperCase() + metric.slice(1));

function link(path: string, label: string): string {
  return `<a href="${path.split("/").map(encodeURIComponent).join("/")}">${escaped(label)}</a>`;
}

function figures({ shares }: Summary, tag: string, labels: string[] = []): string {
  const cells = shares.map(
    (share, index) =>
      `<${tag} class="${levelOf(share)}">${labels[index] ?? ""} <b>${percentage(share)}%</b> <small>${share.covered}/${share.total}</small></${tag}>`,
  );
  return cells.join("");
}

function page(subject: Summary, top: string, trail: string, body: string): string {
  const name = escaped(subject.name);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Coverage of ${name}</title><link rel="stylesheet" href="${top}coverage.css">
<h1>${trail}${name}</h1><p>${figures(subject, "span", TITLES)}</p>
<main>${body}</main>
`;
}

function list(entries: Summary[], ending: string): string {
  const headings = ["File", ...TITLES].map((title) => `<th>${title}</th>`).join("");
  const rows = entries.map(
    (entry) =>
      `<tr><td>${link(entry.name + ending, entry.name)}</td>${figures(entry, "td")}</tr>\n`,
  );
  return `<table class="list"><tr>${headings}</tr>\n${rows.join("")}</table>`;
}

/** What did not happen on each line, though the line itself may have run. */
function gapsOf({ decisions, functions }: FileCounts): Map<number, string> {
  const gaps = new Map<number, string>();
  const add = (line: number, gap: string): void =>
    void gaps.set(line, gaps.has(line) ? `${gaps.get(line)}; ${gap}` : gap);
  for (const { line, hits } of functions) if (hits === 0) add(line, "never called");
  for (const {
    line,
    hits: [first, second],
  } of decisions) {
    if (second === undefined && first === 0) add(line, "a right side never ran");
    else if (first === 0 || second === 0)
      add(line, first ? "never false" : second ? "never true" : "never tested");
  }
  return gaps;
}

function code(counts: FileCounts, text: string): string {
  const gaps = gapsOf(counts);
  let [rows, line, next] = ["", 0, 0];
  for (const source of escaped(text).replace(/\n$/, "").split("\n")) {
    line++;
    const hits = counts.lines[next]?.line === line ? counts.lines[next++]?.hits : undefined;
    const gap = hits === 0 ? undefined : gaps.get(line);
    const state = hits === 0 ? "missed" : gap ? "partial" : hits ? "ran" : "";
    const count = hits === undefined ? "" : `${hits}&times;`;
    rows += `<tr id=L${line} class="${state}"><td><a href=#L${line}>${line}</a><td>${count}<td>${source}${gap ? `<em>${gap}</em>` : ""}</tr>\n`;
  }
  return `<table class="code">${rows}</table>`;
}

/** Each page's path below the report's folder, and its text. */
export function* pages(
  project: ProjectSummary,
  options: ReportOptions,
  textOf: (file: string) => string,
): Generator<[string, string]> {
  const listed = <Entry extends Summary>(entries: Entry[]): Entry[] =>
    entries.filter((entry) => isListed(entry, options));
  yield ["coverage.css", STYLES];
  if (project.folders.length > 1)
    yield ["index.html", page(project, "", "", list(listed(project.folders), "/index.html"))];
  for (const folder of project.folders) {
    const inside = folder.name && `${folder.name}/`;
    const top = inside.replace(/[^/]+/g, "..");
    const home = `${link(`${top}index.html`, project.name)} / `;
    const files = list(listed(folder.files), ".html");
    yield [
      `${inside}index.html`,
      inside ? page(folder, top, home, files) : page(project, "", "", files),
    ];
    const trail = inside ? `${home}${link("index.html", folder.name)} / ` : home;
    for (const file of folder.files)
      yield [
        `${inside}${file.name}.html`,
        page(file, top, trail, code(file.counts, textOf(file.counts.linesOf))),
      ];
  }
}
