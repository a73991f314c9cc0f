// Writes SVG. All text passes through `escapeText`, so none of it can become markup.

type Attributes = Record<string, string | number | undefined>;

/** What XML 1.0 forbids even when escaped. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeText(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function decimal(value: number): string {
  return Number.isFinite(value) ? String(Math.round(value * 1e4) / 1e4) : "0";
}

export function decimals(...values: number[]): string {
  return values.map(decimal).join(" ");
}

export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? decimal(value) : escapeText(value)}"`;
  });
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** Leaves out a group that would hold nothing or change nothing. */
export function group(attributes: Attributes, content: string): string {
  const hasEffect = Object.values(attributes).some((value) => value !== undefined);
  return content && hasEffect ? element("g", attributes, content) : content;
}

/** A document's `<defs>`. Equal definitions are written once. */
export class Definitions {
  private readonly ids = new Map<string, string>();

  /** Returns its address, as `href` takes it. */
  add(name: string, attributes: Attributes, content = ""): string {
    const markup = element(name, attributes, content);
    const id = this.ids.get(markup) ?? `d${this.ids.size}`;
    this.ids.set(markup, id);
    return `#${id}`;
  }

  url(name: string, attributes: Attributes, content = ""): string {
    return `url(${this.add(name, attributes, content)})`;
  }

  toString(): string {
    const all = [...this.ids].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`));
    return element("defs", {}, all.join("\n"));
  }
}
