import { loadPackage } from "../support/lazy";

interface Parsers {
  "@jridgewell/trace-mapping": typeof import("@jridgewell/trace-mapping");
  "@rgrove/parse-xml": typeof import("@rgrove/parse-xml");
  "csv-parse/sync": typeof import("csv-parse/sync");
  "jsonc-parser": typeof import("jsonc-parser");
  yaml: typeof import("yaml");
}

/** Loads a parser when a file first needs it. Each costs more than reading a whole project. */
export function loadParser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return loadPackage<Parsers[Name]>(name);
}
