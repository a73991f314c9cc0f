// What a query looks for.
import { quote, textOf } from "../../../side/gui/display/describe";
import { findClass } from "../../../side/tree/class";
import { handleOf } from "../../../side/tree/handle";
import { isA, type Node } from "../../../side/tree/node";
import { badArgument, fail } from "../../../kernel/errors";
import { placeholderOf } from "./tree";

export interface Criterion {
  /** Follows "with", as in `the text "Play"`. */
  description: string;
  matches: (node: Node) => boolean;
  resembles: (node: Node) => boolean;
}

type Read = (node: Node) => string | undefined;

/** Not `%s`, which in some locales takes bytes out of UTF-8 characters. */
function collapseSpace(text: string): string {
  return text.gsub("[ \t\r\n]+", " ")[0].match("^ ?(.-) ?$")[0] as string;
}

function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || math.abs(a.size() - b.size()) > edits) return false;
  let same = 1;
  while (a.byte(same)[0] === b.byte(same)[0]) same++;
  return (
    isWithinEdits(a.sub(same + 1), b.sub(same + 1), edits - 1) ||
    isWithinEdits(a.sub(same + 1), b.sub(same), edits - 1) ||
    isWithinEdits(a.sub(same), b.sub(same + 1), edits - 1)
  );
}

function contains(text: string, part: string): boolean {
  return part.size() > 2 && text.find(part, 1, true)[0] !== undefined;
}

function areAlike(wanted: string, found: string | undefined): boolean {
  if (found === undefined || found === "") return false;
  const [a, b] = [wanted.lower(), found.lower()];
  return contains(a, b) || contains(b, a) || isWithinEdits(a, b, math.min(2, a.size().idiv(3)));
}

/** Luau finds a fault in a pattern only once a match gets that far. */
function findPattern(text: string, pattern: string, callee: string): unknown {
  const [succeeded, result] = pcall(string.find, text, pattern);
  if (succeeded) return result;
  fail(
    `${callee}: ${quote(pattern)} is not a Luau pattern: ${result}\n\n` +
      "hint: Write % before a character such as ( or [ to match it as it is",
  );
}

function byString(noun: string, read: Read, tidy: (text: string) => string) {
  return (matcher: unknown, callee: string): Criterion => {
    const where = (test: (text: string, node: Node) => unknown) => (node: Node) => {
      const text = read(node);
      const result = text !== undefined && test(tidy(text), node);
      return result !== undefined && result !== false;
    };
    if (typeIs(matcher, "string")) {
      const wanted = tidy(matcher);
      return {
        description: `the ${noun} ${quote(matcher)}`,
        matches: where((text) => text === wanted),
        // The right words in the wrong place are a near miss too.
        resembles: (node) =>
          areAlike(wanted, read(node)) ||
          [node.name, textOf(node) ?? "", placeholderOf(node) ?? ""].includes(wanted),
      };
    }
    if (typeIs(matcher, "function")) {
      return {
        description: `a ${noun} that the function accepts`,
        matches: where((text, node) => matcher(text, handleOf(node))),
        resembles: () => false,
      };
    }
    const pattern = typeIs(matcher, "table") && (matcher as { pattern?: unknown }).pattern;
    if (!typeIs(pattern, "string")) {
      badArgument(1, callee, "string, { pattern = string } or function", matcher);
    }
    findPattern("", pattern, callee);
    return {
      description: `a ${noun} that matches ${quote(pattern)}`,
      matches: where((text) => findPattern(text, pattern, callee)),
      resembles: where((text) => areAlike(pattern.gsub("%%?%p", "")[0], text)),
    };
  };
}

function byClass(className: unknown, callee: string): Criterion {
  if (!typeIs(className, "string")) badArgument(1, callee, "string", className);
  if (!findClass(className)) fail(`${callee}: Roblox has no class ${quote(className)}`);
  return {
    description: `the class ${className}`,
    matches: (node) => isA(node, className),
    resembles: () => false,
  };
}

export const CRITERIA = {
  Text: byString("text", textOf, collapseSpace),
  Placeholder: byString("placeholder", placeholderOf, collapseSpace),
  Name: byString(
    "name",
    (node) => node.name,
    (name) => name,
  ),
  Class: byClass,
};
