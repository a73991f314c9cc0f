// Markdown as GitHub shows it.
import { runInNewContext } from "node:vm";
import type { Root } from "hast";
import { rehypeGithubAlerts } from "rehype-github-alerts";
import raw from "rehype-raw";
import sanitize, { defaultSchema } from "rehype-sanitize";
import slug from "rehype-slug";
import stringify from "rehype-stringify";
import gfm from "remark-gfm";
import parse from "remark-parse";
import toHtml from "remark-rehype";
import { type Plugin, unified } from "unified";
import { loadPackage } from "../../../../src/support/lazy";
import { Html, html } from "../html";
import { notice } from "../parts";
import { ANCHOR_PREFIX, type Place, resolveAddresses } from "./addresses";

/** Some texts take a parser quadratic time, and all other requests wait for it. */
const PATIENCE_MS = 5000;

// Its declarations would bring a browser's globals into the types of the whole tool.
const { default: highlight }: { default: Plugin<[object], Root> } = loadPackage("rehype-highlight");

// Nothing after the sanitiser may turn the author's text into markup.
const toSafeTree = unified()
  .use(parse)
  .use(gfm)
  .use(toHtml, { allowDangerousHtml: true, clobberPrefix: "" })
  .use(raw)
  .use(slug)
  .use(sanitize, { ...defaultSchema, clobberPrefix: ANCHOR_PREFIX, strip: ["script", "style"] })
  .use(rehypeGithubAlerts, {})
  .use(highlight, { aliases: { lua: "luau" } })
  .use(stringify);

export function renderMarkdown(text: string, place: Place): Html {
  const render = (): string => {
    const tree: Root = toSafeTree.runSync(toSafeTree.parse(text));
    resolveAddresses(tree, place);
    return toSafeTree.stringify(tree);
  };
  try {
    // The only way to put a time limit on work that does not wait.
    return new Html(runInNewContext("render()", { render }, { timeout: PATIENCE_MS }) as string);
  } catch {
    return html`${notice("warning", "This text is too long or too deeply nested to format.")}
      <pre>${text}</pre>`;
  }
}
