import type { ParseError } from "jsonc-parser";
import type { StudlessError } from "../support/errors";
import { type Position, projectError } from "./errors";
import { loadParser } from "./lazy";
import { readDataText } from "./limits";

interface Document {
  file: string;
  text: string;
}

const DIALECT = { allowTrailingComma: true };

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

function parseWithComments({ file, text }: Document): unknown {
  const { parseTree, getNodeValue, printParseErrorCode } = loadParser("jsonc-parser");
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, DIALECT);
  const [first] = errors;
  if (tree && !first) return getNodeValue(tree);
  const code = first ? printParseErrorCode(first.error) : "ValueExpected";
  const cause = code.replace(/\B[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  throw projectError("bad-syntax", { file, line: lineAt(text, first?.offset ?? 0) }, "JSON", cause);
}

/** A value in a JSON file. It knows where it stands, so that an error can name the line. */
export class Field {
  constructor(
    readonly value: unknown,
    private readonly document: Document,
    private readonly path: (string | number)[] = [],
  ) {}

  get file(): string {
    return this.document.file;
  }

  get key(): string {
    return String(this.path.at(-1));
  }

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The first of these members that is present. */
  get(key: string, ...otherSpellings: string[]): Field {
    const members = this.isSet ? this.object() : {};
    const found = [key, ...otherSpellings].find((name) => Object.hasOwn(members, name));
    const value = found === undefined ? undefined : members[found];
    return new Field(value, this.document, [...this.path, found ?? key]);
  }

  /** An object's members, or none if it is absent. */
  members(): Field[] {
    return this.isSet ? Object.keys(this.object()).map((key) => this.get(key)) : [];
  }

  /** An array's items, or none if it is absent. */
  items(): Field[] {
    if (!this.isSet) return [];
    if (!Array.isArray(this.value)) throw this.expected("an array");
    return this.value.map((item, index) => new Field(item, this.document, [...this.path, index]));
  }

  object(): Record<string, unknown> {
    if (isObject(this.value)) return this.value;
    throw this.expected("an object");
  }

  string(): string {
    if (typeof this.value === "string") return this.value;
    throw this.expected("a string");
  }

  optionalString(): string | undefined {
    return this.isSet ? this.string() : undefined;
  }

  optionalBoolean(): boolean | undefined {
    if (typeof this.value === "boolean") return this.value;
    if (this.isSet) throw this.expected("true or false");
    return undefined;
  }

  /** Its line, or that of the nearest value around it if it is absent. */
  position(): Position {
    const { file, text } = this.document;
    // A missing `$path` warns on every run, so a string that occurs once is found without a parser.
    const quoted = typeof this.value === "string" ? JSON.stringify(this.value) : "";
    const offset = text.indexOf(quoted);
    if (offset >= 0 && offset === text.lastIndexOf(quoted)) {
      return { file, line: lineAt(text, offset) };
    }
    const { parseTree, findNodeAtLocation } = loadParser("jsonc-parser");
    let node = parseTree(text, [], DIALECT);
    for (const step of this.path) {
      const inner = node && findNodeAtLocation(node, [step]);
      if (!inner) break;
      node = inner;
    }
    return { file, line: lineAt(text, node?.offset ?? 0) };
  }

  fault(problem: string, hint: string): StudlessError {
    return projectError("bad-field", this.position(), problem, hint);
  }

  expected(what: string): StudlessError {
    const name = this.path.findLast((step) => typeof step === "string");
    const named = name === undefined ? "The file" : `\`${name}\``;
    const subject = typeof this.path.at(-1) === "number" ? `An item of ${named}` : named;
    if (this.value === undefined) return this.fault(`${subject} is missing`, `Add it, as ${what}`);
    const found = JSON.stringify(this.value);
    const shown = found.length > 60 ? `${found.slice(0, 57)}...` : found;
    return this.fault(`${subject} cannot be ${shown}`, `Write ${what}`);
  }
}

/** Reads JSON that may have comments and trailing commas. */
export function readJson(file: string, text = readDataText(file, "JSON")): Field {
  const document = { file, text };
  try {
    return new Field(JSON.parse(text), document);
  } catch {
    return new Field(parseWithComments(document), document);
  }
}
