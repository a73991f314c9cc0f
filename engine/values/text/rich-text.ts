// Rich text, read in one pass without recursion: neither its length nor its depth is a hazard.
import { type Attributes, type Style, TAGS } from "./tags";

export interface Span {
  text: string;
  style: Style;
}

interface OpenTag {
  name: string;
  style: Style;
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
const ATTRIBUTE = "^%s+([%w_-]+)%s*=%s*([\"'])(.-)%2()";

function unescape(text: string): string {
  return text.gsub("&(%l+);", ENTITIES)[0];
}

function attributesIn(text: string): Attributes | undefined {
  const attributes: Attributes = {};
  let position = 1;
  while (text.find("^%s*$", position)[0] === undefined) {
    const [name, , value, after] = text.match(ATTRIBUTE, position);
    if (name === undefined) return undefined;
    attributes[(name as string).lower()] = unescape(value as string);
    position = after as number;
  }
  return attributes;
}

/** Applies what stands between `<` and `>`. False if it is no tag, or closes the wrong one. */
function applyTag(tag: string, open: OpenTag[], spans: Span[]): boolean {
  const outer = open[open.size() - 1];
  const [slash, written, rest] = tag.match("^(/?)(%a*)(.*)") as LuaTuple<[string, string, string]>;
  const name = written.lower();
  if (slash === "/") {
    return name !== "" && open.pop()!.name === name && rest.find("%S")[0] === undefined;
  }
  const isEmpty = rest.sub(-1) === "/";
  const attributes = attributesIn(isEmpty ? rest.sub(1, -2) : rest);
  const styleFor = TAGS[name];
  if (!attributes) return false;
  if (name === "br") spans.push({ text: "\n", style: outer.style });
  else if (!styleFor) return false;
  else if (!isEmpty) open.push({ name, style: { ...outer.style, ...styleFor(attributes) } });
  return true;
}

function wellFormedSpans(markup: string): Span[] | undefined {
  const spans: Span[] = [];
  const open: OpenTag[] = [{ name: "", style: {} }];
  let position = 1;
  while (position <= markup.size()) {
    const [start] = markup.find("<", position, true);
    const text = markup.sub(position, (start ?? 0) - 1);
    if (text !== "") spans.push({ text: unescape(text), style: open[open.size() - 1].style });
    if (start === undefined) break;
    const isComment = markup.sub(start, start + 3) === "<!--";
    const [, finish] = isComment
      ? markup.find("-->", start + 4, true)
      : markup.find(">", start, true);
    if (finish === undefined) return undefined;
    if (!isComment && !applyTag(markup.sub(start + 1, finish - 1), open, spans)) return undefined;
    position = finish + 1;
  }
  return open.size() === 1 ? spans : undefined;
}

/** Markup that is not well formed is shown as it was written. */
export function parseRichText(markup: string): Span[] {
  return wellFormedSpans(markup) ?? [{ text: markup, style: {} }];
}

export function withoutMarkup(markup: string): string {
  return parseRichText(markup)
    .map((span) => span.text)
    .join("");
}
