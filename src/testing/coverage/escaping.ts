// Istanbul writes the names of files and folders into XML and HTML as they are.
import { posix } from "node:path";
import type { Context, ReportNode, XmlWriter } from "istanbul-lib-report";
import { escapeAttribute, escapeContent } from "../reporters/xml";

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

interface HtmlReport {
  linkMapper: { relativePath(source: ReportNode | string, target: ReportNode | string): string };
  getBreadcrumbHtml(node: ReportNode): string;
}

export function escapeHtmlReport(report: unknown): void {
  const html = report as HtmlReport;
  const plain = html.linkMapper;
  const link: typeof plain.relativePath = (source, target) =>
    plain.relativePath(source, target).split(posix.sep).map(encodeURIComponent).join(posix.sep);
  html.linkMapper = { ...plain, relativePath: link };
  html.getBreadcrumbHtml = (node) => {
    const label = (each: ReportNode): string =>
      escapeContent(each.getRelativeName() || "All files");
    const above = (each: ReportNode | null): string => {
      if (!each) return "";
      const earlier = above(each.getParent() as ReportNode | null);
      return `${earlier}<a href="${link(node, each)}">${label(each)}</a> / `;
    };
    return above(node.getParent() as ReportNode | null) + label(node);
  };
}
