// Where the links and images of a package's document lead.
import { unescape } from "node:querystring";
import type { Element, Root } from "hast";
import { visit } from "unist-util-visit";

/** Keeps a document's anchors apart from the page's own. */
export const ANCHOR_PREFIX = "readme-";

/** Stands for the package's root, while an address is resolved. */
const ROOT = "https://package.invalid";

export interface Place {
  /** The document's own, in the archive. */
  path: string;
  files: ReadonlyMap<string, unknown>;
  /** Where the site serves those. */
  route: string;
  repository: string | null;
}

/** A relative address means a file of the archive, or else of the repository. Nothing if neither can be had. */
function resolve(address: string, place: Place, isImage: boolean): string | undefined {
  const base = `${ROOT}/${place.path.split("/").map(encodeURIComponent).join("/")}`;
  if (!URL.canParse(address, base)) return undefined;
  const { origin, href, pathname, hash } = new URL(address, base);
  if (origin !== ROOT && !isImage) return href;
  // A page under TLS may not load an image without.
  if (origin !== ROOT) return /^https?:/.test(href) ? href.replace(/^http:/, "https:") : undefined;

  if (place.files.has(unescape(pathname.slice(1))))
    return place.route + pathname + (isImage ? hash : hash.replace("#", `#${ANCHOR_PREFIX}`));
  const [, name] =
    /^https:\/\/github\.com\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(place.repository ?? "") ?? [];
  if (name === undefined) return undefined;
  const files = isImage ? `raw.githubusercontent.com/${name}` : `github.com/${name}/blob`;
  return `https://${files}/HEAD${pathname}${hash}`;
}

function resolveLink({ properties }: Element, place: Place): void {
  const { href } = properties;
  if (typeof href !== "string") return;
  if (href.startsWith("#")) {
    // A bare `#` is the top of the page.
    properties.href = href.replace(/^#(?=.)/, `#${ANCHOR_PREFIX}`);
    return;
  }
  properties.href = resolve(href, place, false);
  properties.rel = ["nofollow", "ugc", "noreferrer"];
}

function resolveImage(image: Element, place: Place): void {
  const { src, alt } = image.properties;
  const address = typeof src === "string" ? resolve(src, place, true) : undefined;
  const className = /#(gh-(?:dark|light)-mode-only)$/.exec(String(src))?.slice(1) ?? [];
  if (address) {
    image.properties = { ...image.properties, src: address, className, loading: "lazy" };
    return;
  }
  image.tagName = "span";
  image.properties = { className: ["alt", ...className] };
  image.children = [{ type: "text", value: String(alt ?? "") }];
}

/** The sanitiser does not look into the list of a `<picture>`'s source. */
function resolveSource({ properties }: Element, place: Place): void {
  properties.srcSet = String(properties.srcSet ?? "")
    .split(/,\s+/)
    .flatMap((candidate) => {
      const [address = "", ...size] = candidate.trim().split(/\s+/);
      const resolved = resolve(address, place, true);
      return resolved ? [resolved, ...size].join(" ") : [];
    })
    .join(", ");
}

function addPermalink(heading: Element): void {
  const href = `#${heading.properties.id}`;
  const properties = { className: ["permalink"], href, ariaLabel: "Link to this heading" };
  heading.children.push({ type: "element", tagName: "a", properties, children: [] });
}

export function resolveAddresses(tree: Root, place: Place): void {
  const headings: Element[] = [];
  visit(tree, "element", (element) => {
    if (element.tagName === "a") resolveLink(element, place);
    else if (element.tagName === "img") resolveImage(element, place);
    else if (element.tagName === "source") resolveSource(element, place);
    else if (/^h[1-6]$/.test(element.tagName) && element.properties.id) headings.push(element);
  });
  headings.forEach(addPermalink);
}
