import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ClassSignatures, EnumFacts, PropertyFacts, Reserved } from "../../types/reflection";
import { packageRoot } from "../support/paths";
import type { Variant } from "./tree";

/** A class with its own members only: the rest are on its superclasses. */
export interface ClassFacts {
  name: string;
  superclass?: string;
  creatable?: true;
  service?: true;
  /** A service that only Roblox's own scripts can use. */
  internal?: true;
  deprecated?: true;
  properties?: Record<string, PropertyFacts>;
  /** Those that differ from what the superclasses give. Non-finite floats are strings. */
  defaults?: Record<string, Variant>;
  methods?: string[];
  events?: string[];
  callbacks?: string[];
  reserved?: Reserved;
}

const LINE_START = '{"name":"';
const NEWLINE = 0x0a;

/** A file of one JSON object a line, sorted by name. Only the lines asked for are parsed. */
class Table<Facts> {
  private contents: Buffer | undefined;
  private readonly found = new Map<string, Facts | undefined>();

  constructor(private readonly file: string) {}

  private get bytes(): Buffer {
    return (this.contents ??= readFileSync(join(packageRoot, "reflection", this.file)));
  }

  find(name: string): Facts | undefined {
    if (!this.found.has(name)) this.found.set(name, this.bisect(name));
    return this.found.get(name);
  }

  names(): string[] {
    const { bytes } = this;
    const names = [];
    for (let start = 0; start < bytes.length; start = bytes.indexOf(NEWLINE, start) + 1) {
      names.push(this.nameAt(start));
    }
    return names;
  }

  private nameAt(lineStart: number): string {
    const start = lineStart + LINE_START.length;
    return this.bytes.toString("latin1", start, this.bytes.indexOf('"', start));
  }

  private bisect(name: string): Facts | undefined {
    const { bytes } = this;
    let [low, high] = [0, bytes.length];
    while (low < high) {
      const end = bytes.indexOf(NEWLINE, (low + high) >> 1);
      const start = bytes.lastIndexOf(NEWLINE, end - 1) + 1;
      const here = this.nameAt(start);
      if (here === name) return JSON.parse(bytes.toString("utf8", start, end)) as Facts;
      if (here < name) low = end + 1;
      else high = start;
    }
    return undefined;
  }
}

const classes = new Table<ClassFacts>("classes.jsonl");
const enums = new Table<EnumFacts>("enums.jsonl");
const signatures = new Table<ClassSignatures>("signatures.jsonl");

export function findClass(name: string): ClassFacts | undefined {
  return classes.find(name);
}

/** A property of the class or of a superclass. An alias is returned as it is, not followed. */
export function findProperty(className: string, name: string): PropertyFacts | undefined {
  const facts = findClass(className);
  if (facts?.properties && Object.hasOwn(facts.properties, name)) return facts.properties[name];
  return facts?.superclass === undefined ? undefined : findProperty(facts.superclass, name);
}

export function isService(name: string): boolean {
  return findClass(name)?.service === true;
}

export function findEnum(name: string): EnumFacts | undefined {
  return enums.find(name);
}

export function findSignatures(className: string): ClassSignatures | undefined {
  return signatures.find(className);
}

export function classNames(): string[] {
  return classes.names();
}

export function enumNames(): string[] {
  return enums.names();
}
