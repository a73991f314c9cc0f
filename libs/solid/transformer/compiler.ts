import type TS from "typescript";

/** The TypeScript that roblox-ts runs on. Another version's syntax kinds have other numbers. */
export let ts: typeof TS;

export function useCompiler(compiler: typeof TS): void {
  ts = compiler;
}

/** What every step knows of the file being transformed. */
export interface FileState {
  checker: TS.TypeChecker;
  /** The name under which the file imports the library. */
  library: string;
  /** Transforms one of the user's expressions. */
  visit(expression: TS.Expression): TS.Expression;
  /** The same, for one that moves into a function. */
  defer(expression: TS.Expression, leavesCondition?: boolean): TS.Expression;
}

export type Jsx = TS.JsxElement | TS.JsxSelfClosingElement | TS.JsxFragment;

export function isJsx(node: TS.Node): node is Jsx {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

export function isFunction(node: TS.Node): node is TS.ArrowFunction | TS.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** The expression without the parentheses and type assertions around it. */
export function bare(node: TS.Expression): TS.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? bare(node.expression) : node;
}

/** The first node that is wanted, not looking inside those that are `opaque`. */
export function find(
  node: TS.Node,
  isWanted: (node: TS.Node) => boolean,
  isOpaque?: (node: TS.Node) => boolean,
): TS.Node | undefined {
  if (isWanted(node)) return node;
  if (isOpaque?.(node)) return undefined;
  return ts.forEachChild(node, (child) => find(child, isWanted, isOpaque));
}

export function isConstVariable(symbol: TS.Symbol | undefined): boolean {
  const declaration = symbol?.valueDeclaration;
  return !!declaration && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}
