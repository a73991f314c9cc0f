// TypeScript forgets that `props.item` was tested once the code that reads it is inside a function.
// The plugin makes such functions, so it says again what was known there.
import type TS from "typescript";
import { isConstVariable, ts } from "./compiler";
import { cast, indexed, named } from "./syntax";

type Reference = TS.Identifier | TS.PropertyAccessExpression | TS.ElementAccessExpression;

/** One function that the plugin makes. */
export interface Closure {
  /** Whether each reference was already narrowed when the function first read it. */
  narrowedOutside: Map<string, boolean>;
  /** It is a branch, parted from the condition that narrowed even its constants. */
  leavesCondition: boolean;
}

function keyOf(node: TS.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node) && ts.isLiteralExpression(node.argumentExpression))
    return node.argumentExpression.text;
  return undefined;
}

function isReference(node: TS.Node): node is Reference {
  if (ts.isIdentifier(node)) return true;
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return false;
  if (node.questionDotToken) return false;
  return node.expression.kind === ts.SyntaxKind.ThisKeyword || isReference(node.expression);
}

/** Whether its value is read, rather than declared, assigned or used as a key. */
function isRead(node: Reference): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node) {
    const { kind } = parent.operatorToken;
    return kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPostfixUnaryExpression(parent)) return false;
  return !("name" in parent && parent.name === node) && !ts.isBindingElement(parent);
}

function declaredType(node: Reference, checker: TS.TypeChecker): TS.Type | undefined {
  const isIndexed = ts.isElementAccessExpression(node);
  const key = keyOf(node);
  const symbol = isIndexed
    ? key && checker.getTypeAtLocation(node.expression).getProperty(key)
    : checker.getSymbolAtLocation(node);
  if (symbol) return checker.getTypeOfSymbol(symbol);
  if (!isIndexed) return undefined;
  const object = checker.getTypeAtLocation(node.expression);
  return object.getStringIndexType() ?? object.getNumberIndexType();
}

const membersOf = (type: TS.Type): TS.Type[] => (type.isUnion() ? type.types : [type]);

function typeNode(type: TS.Type, at: TS.Node, checker: TS.TypeChecker): TS.TypeNode {
  const { NoTruncation, UseFullyQualifiedType } = ts.NodeBuilderFlags;
  return checker.typeToTypeNode(type, at, NoTruncation | UseFullyQualifiedType) ?? named("never");
}

/** `{ kind: "circle" }`, which picks members of a union whose names the file may not be able to say. */
function discriminant(node: Reference, declared: TS.Type, checker: TS.TypeChecker) {
  const narrowed = checker.getTypeAtLocation(node);
  const kept = membersOf(narrowed);
  if (!kept.every((member) => membersOf(declared).includes(member))) return undefined;
  const dropped = membersOf(declared).filter((member) => !kept.includes(member));
  for (const property of narrowed.getProperties()) {
    const tag = checker.getTypeOfSymbol(property);
    if (!membersOf(tag).every((member) => member.flags & ts.TypeFlags.Literal)) continue;
    const isShared = dropped.some((member) => {
      const other = member.getProperty(property.name);
      return other && checker.isTypeAssignableTo(checker.getTypeOfSymbol(other), tag);
    });
    if (isShared) continue;
    const name = ts.factory.createStringLiteral(property.name);
    const type = typeNode(tag, node, checker);
    return ts.factory.createTypeLiteralNode([
      ts.factory.createPropertySignature(undefined, name, undefined, type),
    ]);
  }
  return undefined;
}

/** How the type at this place differs from the declared one. */
function narrowingOf(node: Reference, checker: TS.TypeChecker) {
  const declared = declaredType(node, checker);
  const narrowed = checker.getTypeAtLocation(node);
  const isSameAs = (type: TS.Type): boolean =>
    checker.isTypeAssignableTo(type, narrowed) || (type.flags & ts.TypeFlags.Instantiable) !== 0;
  if (!declared || isSameAs(declared)) return undefined;
  return { declared, narrowed, isOnlyDefined: isSameAs(declared.getNonNullableType()) };
}

function narrowedType(node: Reference, checker: TS.TypeChecker): TS.TypeNode {
  const narrowing = narrowingOf(node, checker);
  const key = keyOf(node);
  const wide =
    !ts.isIdentifier(node) && key !== undefined && isReference(node.expression)
      ? indexed(narrowedType(node.expression, checker), key)
      : ts.factory.createTypeQueryNode(ts.factory.createIdentifier(node.getText()));
  if (!narrowing) return wide;
  if (narrowing.isOnlyDefined) return named("NonNullable", wide);
  const picked = discriminant(node, narrowing.declared, checker);
  return picked ? named("Extract", wide, picked) : typeNode(narrowing.narrowed, node, checker);
}

/** `transformed`, with the type that `node` had where the user wrote it. */
export function keepNarrowing(
  node: TS.Node,
  transformed: TS.Node,
  closure: Closure,
  checker: TS.TypeChecker,
): TS.Node {
  const isShorthand = ts.isShorthandPropertyAssignment(node);
  const reference = isShorthand ? node.name : node;
  if (!isReference(reference) || !(isShorthand || isRead(reference))) return transformed;
  const isKept = ts.isIdentifier(node) && isConstVariable(checker.getSymbolAtLocation(node));
  if (isKept && !closure.leavesCondition) return transformed;

  const narrowing = narrowingOf(reference, checker);
  const text = reference.getText();
  if (!closure.narrowedOutside.has(text)) closure.narrowedOutside.set(text, !!narrowing);
  if (!narrowing || !closure.narrowedOutside.get(text)) return transformed;

  const value = isShorthand ? reference : (transformed as TS.Expression);
  const restored = narrowing.isOnlyDefined
    ? ts.factory.createNonNullExpression(value)
    : ts.factory.createParenthesizedExpression(cast(value, narrowedType(reference, checker)));
  return isShorthand ? ts.factory.createPropertyAssignment(text, restored) : restored;
}
