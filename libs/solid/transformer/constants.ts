// Tells the expressions that can never change, and so need no getter and no effect.
import type TS from "typescript";
import { bare, isFunction, ts } from "./compiler";

const DATATYPES = new Set(
  `Axes BrickColor CFrame Color3 ColorSequence ColorSequenceKeypoint Content Faces Font NumberRange
  NumberSequence NumberSequenceKeypoint PhysicalProperties Ray Rect Region3 Region3int16 TweenInfo
  UDim UDim2 Vector2 Vector2int16 Vector3 Vector3int16`.split(/\s+/),
);
const IMPURE = /^(random|randomseed)$/i;

/** Whether this is one of Roblox's constants or pure functions, such as `Color3.fromRGB`. */
function isBuiltIn(node: TS.Expression, checker: TS.TypeChecker): boolean {
  if (ts.isPropertyAccessExpression(node))
    return !IMPURE.test(node.name.text) && isBuiltIn(node.expression, checker);
  if (!ts.isIdentifier(node)) return false;
  if (!DATATYPES.has(node.text) && node.text !== "Enum" && node.text !== "math") return false;
  // A variable of the same name may hold anything.
  const declarations = checker.getSymbolAtLocation(node)?.declarations ?? [];
  return declarations.every((declaration) => declaration.getSourceFile().isDeclarationFile);
}

export function isConstant(expression: TS.Expression, checker: TS.TypeChecker): boolean {
  const node = bare(expression);
  const all = (...parts: TS.Expression[]): boolean =>
    parts.every((part) => isConstant(part, checker));

  if (ts.isLiteralExpression(node) || ts.isIdentifier(node) || isFunction(node)) return true;
  if (ts.isPrefixUnaryExpression(node)) return all(node.operand);
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind !== ts.SyntaxKind.InKeyword && all(node.left, node.right);
  if (ts.isConditionalExpression(node)) return all(node.condition, node.whenTrue, node.whenFalse);
  if (ts.isTemplateExpression(node))
    return all(...node.templateSpans.map((span) => span.expression));
  if (ts.isArrayLiteralExpression(node)) return all(...node.elements);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(
      (property) =>
        ts.isShorthandPropertyAssignment(property) ||
        (ts.isPropertyAssignment(property) &&
          !ts.isComputedPropertyName(property.name) &&
          all(property.initializer)),
    );
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return isBuiltIn(node.expression, checker) && all(...(node.arguments ?? []));
  if (ts.isPropertyAccessExpression(node)) {
    const flags = checker.getSymbolAtLocation(node)?.flags ?? 0;
    return (flags & ts.SymbolFlags.EnumMember) !== 0 || isBuiltIn(node, checker);
  }
  const { TrueKeyword, FalseKeyword, ThisKeyword } = ts.SyntaxKind;
  return [TrueKeyword, FalseKeyword, ThisKeyword].includes(node.kind);
}
