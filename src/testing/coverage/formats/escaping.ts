// Istanbul writes the names of files and folders into XML as they are.
import type { Context, XmlWriter } from "istanbul-lib-report";
import { escapeAttribute, escapeContent } from "../../reporters/xml";

/** The Cobertura report escapes these itself. */
const ESCAPED_BY_COBERTURA = "name";

export function escapingXml(context: Context, isCobertura: boolean): Context {
  const escaped = (attributes: object | undefined): object =>
    Object.fromEntries(
      Object.entries(attributes ?? {}).map(([key, value]) => [
        key,
        isCobertura && key === ESCAPED_BY_COBERTURA ? value : escapeAttribute(String(value)),
      ]),
    );
  const getXMLWriter = (writer: unknown): XmlWriter => {
    // Istanbul's types misspell this method.
    const xml = (context as unknown as { getXMLWriter: typeof getXMLWriter }).getXMLWriter(writer);
    return Object.assign(Object.create(xml) as XmlWriter, {
      openTag: (name: string, attributes?: object) => xml.openTag(name, escaped(attributes)),
      inlineTag: (name: string, attributes?: object, content = "") =>
        xml.inlineTag(name, escaped(attributes), escapeContent(content)),
    });
  };
  return Object.assign(Object.create(context) as Context, { getXMLWriter });
}
