import { parse, TomlError } from "smol-toml";
import { projectError } from "../errors";
import { readDataText } from "../limits";

export function parseToml(file: string): Record<string, unknown> {
  try {
    return parse(readDataText(file, "TOML"), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    throw projectError("bad-syntax", { file, line: error.line }, "TOML", cause);
  }
}
