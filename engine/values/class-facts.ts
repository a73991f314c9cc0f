import type { PropertyFacts, Reserved } from "../../types/reflection";
import { load } from "../host";

/** A line of `reflection/classes.jsonl`. */
export interface ClassFacts {
  superclass?: string;
  creatable?: boolean;
  service?: boolean;
  internal?: boolean;
  deprecated?: true;
  properties?: Record<string, PropertyFacts | undefined>;
  defaults?: Record<string, object | undefined>;
  methods?: string[];
  events?: string[];
  callbacks?: string[];
  reserved?: Reserved;
}

const known = new Map<string, ClassFacts>();

export function classFacts(name: string): ClassFacts | undefined {
  if (!known.has(name)) {
    const [chunk] = load(`class/${name}`, "");
    if (chunk) known.set(name, chunk() as ClassFacts);
  }
  return known.get(name);
}
