// What a project's files may hold. Past these, reading would take gigabytes or never end.
import { statSync } from "node:fs";
import { readText } from "../support/text";
import { projectError } from "./errors";

const MEBIBYTE = 2 ** 20;

/** In mebibytes. YAML's parser needs far more time and memory than the others. */
const LARGEST = { JSON: 32, CSV: 32, TOML: 32, YAML: 4 };

export const DEEPEST_NESTING = 1000;

/** How often one project file or linked folder may appear in a tree. */
export const MOST_INCLUSIONS = 256;

export function readDataText(file: string, format: keyof typeof LARGEST): string {
  if (statSync(file).size > LARGEST[format] * MEBIBYTE)
    throw projectError("too-large", file, format, LARGEST[format]);
  return readText(file);
}

const XML_MARKUP = /<!\[CDATA\[[^]*?(?:]]>|$)|<!--[^]*?(?:-->|$)|<\/|\/>|<(?![?!])/g;

/** An XML parser's time for each tag grows with the tag's depth. */
export function checkXmlDepth(xml: string, file: string): void {
  // Room for the document's root, and for the parts of the innermost instance's properties.
  const deepest = DEEPEST_NESTING + 8;
  let depth = 0;
  for (const [markup] of xml.matchAll(XML_MARKUP)) {
    if (markup === "<") depth++;
    else if (markup === "</" || markup === "/>") depth--;
    if (depth > deepest) throw projectError("too-deep", file, DEEPEST_NESTING);
  }
}
