import { luauLiteral, luauString } from "../../support/luau";
import { asFault, type Context, newNode } from "../context";
import { projectError } from "../errors";
import { DEEPEST_NESTING } from "../limits";
import { compareNames } from "../order";
import type { InstanceNode } from "../tree";

const NAME = /^[A-Za-z_]\w*$/;
const KEYWORD =
  /^(?:and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const INSTALLED = /[\\/](?:node_modules|_Index)[\\/]/;

/** Lays data out as Rojo does, so that a built file has the same source. */
function toLuau(value: unknown, indent: string, file: string, depth = 0): string {
  if (value === Infinity) return "math.huge";
  if (value === -Infinity) return "-math.huge";
  if (typeof value !== "object" || value === null) return luauLiteral(value);
  // TOML's dates print with milliseconds that the file did not have.
  if (value instanceof Date) return luauString(value.toISOString().replace(".000", ""));
  if (depth > DEEPEST_NESTING) throw projectError("too-deep", file, DEEPEST_NESTING);
  if (Array.isArray(value))
    return `{${value.map((item) => toLuau(item, indent, file, depth + 1)).join(", ")}}`;

  const entries: [unknown, unknown][] =
    value instanceof Map
      ? [...value]
      : Object.entries(value).sort(([a], [b]) => compareNames(a, b));
  const inner = `${indent}\t`;
  const lines = entries.map(([key, item]) => {
    if (key === null || Number.isNaN(key)) throw projectError("bad-data", file, `A key is ${key}`);
    const isName = typeof key === "string" && NAME.test(key) && !KEYWORD.test(key);
    return `${inner}${isName ? key : `[${toLuau(key, inner, file, depth + 1)}]`} = ${toLuau(item, inner, file, depth + 1)},\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

/** A ModuleScript that returns the data which `parse` finds in the file. */
export function readData(
  context: Context,
  file: string,
  name: string,
  parse: (file: string) => unknown,
): InstanceNode {
  // Packages and unmapped folders are full of manifests that no script requires.
  const canWait = context.lenient && (context.isStray !== undefined || INSTALLED.test(file));
  const parsed = canWait ? undefined : parse(file);
  const read = (): string => {
    try {
      return `return ${toLuau(canWait ? parse(file) : parsed, "", file)}`;
    } catch (error) {
      throw asFault(error, file);
    }
  };
  return { ...newNode(name, "ModuleScript", [file]), source: { file, read } };
}
