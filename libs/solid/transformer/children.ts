import type TS from "typescript";
import { bare, type FileState, find, isFunction, isJsx, ts } from "./compiler";
import { isConstant } from "./constants";
import { bodyAt } from "./lines";
import { arrow, list, runtime } from "./syntax";
import { childText } from "./text";
import { constant, getterOf, type Value, valueOf } from "./values";

const hasJsx = (node: TS.Node): boolean => find(node, isJsx) !== undefined;

function partsOfChoice(node: TS.Expression): [TS.Expression, ...TS.Expression[]] | undefined {
  if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse];
  const isAnd =
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isAnd ? [node.left, node.right] : undefined;
}

/** `test ? <A /> : <B />` and `test && <A />`, built anew only when the test's truth changes. */
function choiceOf(state: FileState, expression: TS.Expression): TS.Expression | undefined {
  const [test, ...branches] = partsOfChoice(bare(expression)) ?? [];
  if (!test || !branches.some(hasJsx) || isConstant(test, state.checker)) return undefined;
  const { createLogicalNot, createConditionalExpression, createFalse, createTrue } = ts.factory;
  const isFalse = createLogicalNot(state.defer(test));
  const truth = createConditionalExpression(
    isFalse,
    undefined,
    createFalse(),
    undefined,
    createTrue(),
  );
  const inBranch: FileState = { ...state, defer: (node) => state.defer(node, true) };
  const builders = branches.map((branch) => arrow(bodyAt(branch, childOf(inBranch, branch))));
  return runtime(state, "choose", arrow(bodyAt(test, truth)), ...builders);
}

/** One child among others: an element or constant as it is, and anything else as a function. */
function childOf(state: FileState, expression: TS.Expression): TS.Expression {
  if (isJsx(bare(expression)) || isConstant(expression, state.checker))
    return state.defer(expression);
  return choiceOf(state, expression) ?? getterOf(state, expression);
}

/** The children that stand for something, without comments and layout. */
function contentOf(children: readonly TS.JsxChild[]): (TS.Expression | TS.JsxText)[] {
  return children.flatMap((child): (TS.Expression | TS.JsxText)[] => {
    if (ts.isJsxText(child)) return childText(child) ? [child] : [];
    if (!ts.isJsxExpression(child)) return [child];
    return child.expression ? [child.expression] : [];
  });
}

export function itemsOf(state: FileState, children: readonly TS.JsxChild[]): TS.Expression[] {
  return contentOf(children).flatMap((child) =>
    ts.isJsxText(child) ? (childText(child) ?? []) : childOf(state, child),
  );
}

/** A function that builds the children, or nothing if there are none. */
export function builderOf(
  state: FileState,
  children: readonly TS.JsxChild[],
): TS.Expression | undefined {
  const [source] = contentOf(children);
  const items = itemsOf(state, children);
  const [first, second] = items;
  return source && first && arrow(bodyAt(source, second ? list(items) : first));
}

/** A component's `Children`. A lone expression is passed like any attribute. */
export function childrenProp(
  state: FileState,
  children: readonly TS.JsxChild[],
): Value | undefined {
  const content = contentOf(children);
  const [only] = content;
  if (only && content.length === 1) {
    if (ts.isJsxText(only)) return constant(childText(only) ?? list([]));
    const choice = choiceOf(state, only);
    // In a list, so that the component does not take it for a callback.
    return choice ? { ...constant(arrow(list([choice]))), isGetter: true } : valueOf(state, only);
  }
  const code = builderOf(state, children);
  const needsContext = content.some((child) => find(child, isFunction, isJsx));
  return code && { code, isGetter: true, needsContext };
}
