// The selectors of style rules.
import { fail } from "../../../kernel/errors";
import { guiStateOf } from "../../gui/state";
import { findClass } from "../../tree/class";
import { isA, type Node } from "../../tree/node";
import { hasTag } from "../../tree/tags";
import { matchesQuery } from "./queries";

type Test = (node: Node) => boolean;

interface Step {
  /** How it relates to the step before. */
  combinator: ">" | ">>" | "::";
  tests: Test[];
  /** What a `::` step makes. */
  className?: string;
  name?: string;
}

/** One alternative of a selector. */
export type Chain = Step[];

const STATES = new Set(["Idle", "Hover", "Press", "NonInteractable"]);

function addTest(step: Step, sign: string, word: string): void {
  if (sign === "") {
    if (!findClass(word)) fail(`Unknown class ${word}`);
    step.className = word;
    step.tests.push((node) => isA(node, word));
  } else if (sign === "#") {
    step.name = word;
    step.tests.push((node) => node.name === word);
  } else if (sign === ":") {
    if (!STATES.has(word)) fail(`Unknown state :${word}`);
    step.tests.push((node) => guiStateOf(node).Name === word);
  } else {
    step.tests.push(
      sign === "." ? (node) => hasTag(node, word) : (node) => matchesQuery(node, word),
    );
  }
}

function parseChain(text: string): Chain {
  const chain: Chain = [{ combinator: ">>", tests: [] }];
  let rest = text;
  while (rest.find("%S")[0] !== undefined) {
    const [combinator, following] = rest.match(
      rest.find("^%s*::")[0] !== undefined ? "^%s*(::)(.*)" : "^%s*(>>?)(.*)",
    );
    const [sign, word, after] = rest.match("^%s*([.#:@]?)([%w_-]+)(.*)");
    if (combinator !== undefined) chain.push({ combinator: combinator as "::", tests: [] });
    else if (word !== undefined) addTest(chain[chain.size() - 1], sign as string, word as string);
    else fail(`Unexpected "${rest.match("%S.*")[0]}"`);
    rest = (following ?? after) as string;
  }
  chain.forEach(({ combinator, tests, className }, at) => {
    if (tests.isEmpty() && (at > 0 || chain.size() === 1)) fail("A selector is missing");
    if (combinator === "::" && !findClass(className ?? "")?.facts.creatable) {
      fail(":: must be followed by the class of a UI component");
    }
  });
  return chain;
}

/** A nested rule's alternatives each continue each of its parent's. Throws what is wrong. */
export function parseSelector(selectors: string[]): Chain[] {
  let texts = [""];
  for (const selector of selectors) {
    const merged: string[] = [];
    for (const start of texts)
      for (const part of selector.split(",")) merged.push(`${start} ${part}`);
    texts = merged;
  }
  return texts.map(parseChain);
}

/** Whether the node is what the steps up to `last` lead to. Only `root` and below it count. */
export function matches(chain: Chain, last: number, node: Node, root: Node): boolean {
  const { combinator, tests } = chain[last];
  if ((combinator === "::") !== (node.isPhantom === true)) return false;
  if (!tests.every((test) => test(node))) return false;
  if (last === 0) return true;
  let above = node;
  while (above !== root && above.parent) {
    above = above.parent;
    if (matches(chain, last - 1, above, root)) return true;
    if (combinator !== ">>") break;
  }
  return false;
}
