import type TS from "typescript";
import { bare, type FileState, find, isConstVariable, isFunction, isJsx, ts } from "./compiler";
import { isConstant } from "./constants";
import { bodyAt } from "./lines";
import { arrow, named, parameter } from "./syntax";

/** What an attribute holds, or a spread. */
export interface Value {
  code: TS.Expression;
  /** The code is a function that reads the value. */
  isGetter: boolean;
  /** It holds a callback, whose parameters get their types from the place it is written in. */
  needsContext: boolean;
}

export const constant = (code: TS.Expression): Value => ({
  code,
  isGetter: false,
  needsContext: false,
});

/** In a table, roblox-ts would give a `function` a first parameter `self`. */
function withoutSelf(node: TS.Expression): TS.Expression {
  const inner = bare(node);
  if (!ts.isFunctionExpression(inner)) return node;
  const { modifiers, asteriskToken, name, typeParameters, parameters, type, body } = inner;
  const [first] = parameters;
  if (first && ts.isIdentifier(first.name) && first.name.text === "this") return node;
  const inputs = [parameter("this", named("void")), ...parameters];
  const signature = [name, typeParameters, inputs, type] as const;
  return ts.factory.createFunctionExpression(modifiers, asteriskToken, ...signature, body);
}

/** A function that reads the expression. For `count()` that is `count`, which saves a closure. */
export function getterOf(state: FileState, expression: TS.Expression): TS.Expression {
  const code = state.defer(expression);
  const isPlainCall =
    ts.isCallExpression(code) &&
    code.arguments.length === 0 &&
    !code.questionDotToken &&
    ts.isIdentifier(code.expression);
  if (isPlainCall) {
    const symbol = state.checker.getSymbolAtLocation(code.expression);
    const declaration = symbol?.valueDeclaration;
    const isReady =
      declaration?.getSourceFile() === expression.getSourceFile() &&
      declaration.end <= expression.pos;
    if (isReady && isConstVariable(symbol)) return code.expression;
  }
  return arrow(bodyAt(expression, code));
}

export function valueOf(state: FileState, expression: TS.Expression): Value {
  const isGetter = !isConstant(expression, state.checker);
  return {
    code: isGetter ? getterOf(state, expression) : withoutSelf(state.visit(expression)),
    isGetter,
    needsContext: find(expression, isFunction, isJsx) !== undefined,
  };
}
