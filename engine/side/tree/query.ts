// The selectors of `Instance:QueryDescendants`.
import { fail } from "../../kernel/errors";
import { toFloat32 } from "../../values/float32";
import { memberOf } from "./members";
import { childrenOf, descendantsOf, isA, type Node } from "./node";
import { hasTag } from "./tags";

/** `scope` is the instance that the query started from. */
type Test = (node: Node, scope: Node) => boolean;

/** The matches below an instance, in the order of `GetDescendants`. */
type Selector = (scope: Node) => Node[];

interface Step {
  isChild: boolean;
  tests: Test[];
}

function equalsText(value: unknown, text: string, name: string): boolean {
  if (typeIs(value, "string") || typeIs(value, "boolean")) return tostring(value) === text;
  if (typeIs(value, "EnumItem")) return value.Name === text;
  if (value === undefined) return false;
  if (!typeIs(value, "number")) fail(`Cannot compare ${name}, a ${typeOf(value)}, in a selector`);
  const wanted = tonumber(text);
  return wanted !== undefined && (value === wanted || value === toFloat32(wanted));
}

function propertyValue(node: Node, name: string): unknown {
  const member = memberOf(node.class, name);
  return member && member.kind === "property" ? member.get(node) : undefined;
}

function follow(steps: Step[], scope: Node): Node[] {
  let reached = [scope];
  for (const { isChild, tests } of steps) {
    const candidates = new Set<Node>();
    for (const from of reached) {
      for (const node of isChild ? childrenOf(from) : descendantsOf(from)) candidates.add(node);
    }
    reached = descendantsOf(scope).filter(
      (node) => candidates.has(node) && tests.every((test) => test(node, scope)),
    );
  }
  return reached;
}

function parse(source: string): Selector {
  let at = 1;

  function take(pattern: string): string | undefined {
    const [, last, capture] = source.find(`^${pattern}`, at);
    if (last === undefined) return undefined;
    at = last + 1;
    return (capture ?? "") as string;
  }

  function refuse(expected: string): never {
    fail(`Invalid selector "${source}": expected ${expected} at position ${at}`);
  }

  const takes = (pattern: string) => take(pattern) !== undefined;
  const word = (expected: string) => take('"([^"]*)"') ?? take("([%w_-]+)") ?? refuse(expected);

  function comparison(): Test {
    const isAttribute = takes("%$");
    const name = word("a name");
    const text = takes("%s*=%s*") ? word("a value") : undefined;
    if (text === undefined && !isAttribute) refuse("=");
    if (!takes("%s*%]")) refuse("]");
    return (node) => {
      const value = isAttribute ? node.attributes?.get(name) : propertyValue(node, name);
      return text === undefined ? value !== undefined : equalsText(value, text, name);
    };
  }

  function pseudoClass(): Test {
    const isNegation = takes("not%(");
    if (!isNegation && !takes("has%(")) refuse("not( or has(");
    const inner = list();
    if (!takes("%s*%)")) refuse(")");
    if (!isNegation) return (node) => !inner(node).isEmpty();
    const excluded = new Map<Node, Set<Node>>();
    return (node, scope) => {
      if (!excluded.has(scope)) excluded.set(scope, new Set(inner(scope)));
      return !excluded.get(scope)!.has(node);
    };
  }

  function simple(): Test | undefined {
    const className = take("%s*([%w_]+)");
    if (className !== undefined) return (node) => isA(node, className);
    if (takes("%s*%[%s*")) return comparison();
    if (takes("%s*:")) return pseudoClass();
    const sign = take("%s*([.#])");
    if (sign === undefined) return undefined;
    const name = word("a name");
    return sign === "#" ? (node) => node.name === name : (node) => hasTag(node, name);
  }

  /** Unlike in CSS, a space between selectors is no combinator. */
  function compound(): Test[] {
    const tests: Test[] = [];
    for (let test = simple(); test; test = simple()) tests.push(test);
    return tests.isEmpty() ? refuse("a selector") : tests;
  }

  function complex(): Step[] {
    const steps: Step[] = [];
    let combinator: string | undefined = take("%s*(>>?)") ?? ">>";
    while (combinator !== undefined) {
      steps.push({ isChild: combinator === ">", tests: compound() });
      combinator = take("%s*(>>?)");
    }
    return steps;
  }

  function list(): Selector {
    const alternatives = [complex()];
    while (takes("%s*,")) alternatives.push(complex());
    return (scope) => {
      const matches: Node[] = [];
      for (const steps of alternatives) for (const node of follow(steps, scope)) matches.push(node);
      return matches;
    };
  }

  if (takes("%s*$")) return () => [];
  const selector = list();
  return takes("%s*$") ? selector : refuse("a combinator");
}

export function queryDescendants(scope: Node, selector: string): Node[] {
  return parse(selector)(scope);
}
