import type { Document } from "yaml";
import { messageOf } from "../../support/errors";
import { projectError } from "../errors";
import { lineAt } from "../json";
import { loadParser } from "../lazy";
import { readDataText } from "../limits";

/** Where a key repeats one of its map. The parser's own check compares every pair of keys. */
function repeatedKeyOffset(document: Document): number | undefined {
  const { visit, isScalar } = loadParser("yaml");
  let offset: number | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offset ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return offset;
}

export function parseYaml(file: string): unknown {
  const text = readDataText(file, "YAML");
  const options = { prettyErrors: false, resolveKnownTags: false, uniqueKeys: false };
  const document = loadParser("yaml").parseDocument(text, options);
  const faultAt = (offset: number, cause: string): Error =>
    projectError("bad-syntax", { file, line: lineAt(text, offset) }, "YAML", cause);
  const [fault] = document.errors;
  if (fault) {
    const isSecond = fault.code === "MULTIPLE_DOCS";
    throw faultAt(fault.pos[0], isSecond ? "A file may hold only one document" : fault.message);
  }
  const repeated = repeatedKeyOffset(document);
  if (repeated !== undefined) throw faultAt(repeated, "Map keys must be unique");
  try {
    // Maps keep their order, and keys that are not strings.
    return document.toJS({ mapAsMap: true });
  } catch (error) {
    throw projectError("bad-syntax", { file }, "YAML", messageOf(error));
  }
}
