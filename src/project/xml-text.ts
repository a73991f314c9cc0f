// Keeps text the same on its way through an XML file, which the encoder does not see to.
import { projectError } from "./errors";
import type { Row } from "./model-rows";
import type { Variant } from "./tree";

/** What no XML document may hold, and a return in blank text, which readers drop if it is escaped. */
const NOT_IN_XML = /[^\t\n\r\u0020-\ufffd]|(?<=^\s*)\r(?=\s*$)/;

export function checkXmlCharacters(rows: Row[], file: string): void {
  for (const { name, properties } of rows) {
    for (const [property, variant] of Object.entries({ ...properties, Name: { String: name } })) {
      const { String: text, ContentId: id, Content: content, Font: font } = variant as Variant;
      const written = [text, id, ...Object.values(content ?? {}), ...Object.values(font ?? {})];
      const code = NOT_IN_XML.exec(written.join(""))?.[0].charCodeAt(0).toString(16).toUpperCase();
      if (code)
        throw projectError("not-in-xml", file, `${name}.${property}`, code.padStart(4, "0"));
    }
  }
}

function escaped(text: string): string {
  return text.replace(/[&<>\r]|^\s|\s$/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Readers turn a bare carriage return into a line feed, and inside CDATA nothing is an escape. */
export function withReturnsEscaped(xml: Buffer): string {
  return xml
    .toString()
    .replace(/<!\[CDATA\[([^]*?)]]>|\r/g, (found, inner: string = found) =>
      inner.includes("\r") ? escaped(inner) : found,
    );
}
