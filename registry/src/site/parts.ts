// Pieces that several pages use.
import { type Content, type Html, html } from "./html";

const NUMBER = new Intl.NumberFormat("en");
const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });

export function number(count: number): string {
  return NUMBER.format(count);
}

export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function day(time: number): Html {
  return html`<time datetime="${new Date(time).toISOString()}">${DAY.format(time)}</time>`;
}

export function packagePath(name: string, version?: string): string {
  return `/package/${name}${version === undefined ? "" : `/${encodeURIComponent(version)}`}`;
}

export function packageTitle(name: string): Html {
  const [scope, rest] = name.split("/");
  return html`<span class="scope">${scope}/</span>${rest}`;
}

export function statusTags(version: { yanked: number; deprecated: string | null }): Content {
  const { yanked, deprecated } = version;
  return [
    yanked === 1 && html`<span class="tag bad">yanked</span> `,
    deprecated !== null && html`<span class="tag warning" title="${deprecated}">deprecated</span>`,
  ];
}

/** The page's script shows the button, where the browser lets it copy. */
export function copyable(text: string): Html {
  return html`<div class="copyable">
    <code>${text}</code><button type="button" data-copy hidden>Copy</button>
  </div>`;
}

export function notice(kind: "good" | "warning" | "bad", content: Content): Html {
  return html`<div class="notice ${kind}" role="${kind === "good" ? "status" : "alert"}">
    ${content}
  </div>`;
}

/** A refusal's message, whose `names` are between backticks. */
export function sentence(message: string): Content {
  return message.split("`").map((part, at) => (at % 2 === 1 ? html`<code>${part}</code>` : part));
}

export function searchForm(query = ""): Html {
  return html`<form class="search" role="search" action="/search">
    <input
      type="search"
      name="q"
      value="${query}"
      placeholder="Search packages"
      aria-label="Search packages"
      maxlength="200"
    />
  </form>`;
}

export function newPasswordField(label: string): Html {
  return html`<label
    >${label} <small>10 characters or more</small>
    <input type="password" name="password" autocomplete="new-password" minlength="10" required
  /></label>`;
}
