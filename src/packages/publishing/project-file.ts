import type { Node, ParseError } from "jsonc-parser";
import { loadPackage } from "../../support/lazy";
import { readText } from "../../support/text";
import { compareBytes } from "../manifest/dependencies";
import { publishError } from "./errors";

type Parser = typeof import("jsonc-parser");

/** As Rust's serde_json prints it: whole numbers and floats stay apart. */
function printNumber(written: string): string {
  if (/^-?\d+$/.test(written)) {
    const whole = BigInt(written);
    if (whole >= -(2n ** 63n) && whole < 2n ** 64n) return String(whole);
  }
  const value = Number(written);
  const size = Math.abs(value);
  if (size === Infinity) return written;
  if (size === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (size >= 1e16 || size < 1e-5) return value.toExponential().replace("+", "");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

function printBlock([open, close]: string, items: string[]): string {
  const body = items.map((item) => `\n${item}`.replaceAll("\n", "\n  ")).join(",");
  return `${open}${body}${body && "\n"}${close}`;
}

function print(node: Node, text: string, name?: string): string {
  const children = node.children ?? [];
  if (node.type === "number")
    return printNumber(text.slice(node.offset, node.offset + node.length));
  if (node.type === "array")
    return printBlock(
      "[]",
      children.map((item) => print(item, text)),
    );
  if (node.type !== "object") return JSON.stringify(node.value);

  const members = new Map<string, string>();
  for (const [key, value] of children.map((property) => property.children ?? [])) {
    if (key && value) members.set(key.value as string, print(value, text));
  }
  if (name !== undefined) members.set("name", JSON.stringify(name));
  const sorted = [...members].sort(([a], [b]) => compareBytes(a, b));
  return printBlock(
    "{}",
    sorted.map(([key, value]) => `${JSON.stringify(key)}: ${value}`),
  );
}

/** A default.project.json as Wally packs it: named after the package, and with its keys sorted. */
export function rewriteProjectFile(file: string, name: string): Buffer {
  // Loaded here, since most installs never need it.
  const parser = loadPackage<Parser>("jsonc-parser");
  const text = readText(file);
  const errors: ParseError[] = [];
  const root = parser.parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split("\n").length;
    const cause = parser
      .printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw publishError("bad-project-file", file, line, cause);
  }
  if (root?.type !== "object") throw publishError("bad-project-file", file, 1, "object expected");
  return Buffer.from(print(root, text, name));
}
