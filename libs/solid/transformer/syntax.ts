// Short ways to write the nodes that the plugin emits.
import type TS from "typescript";
import { type FileState, ts } from "./compiler";

export const id = (name: string): TS.Identifier => ts.factory.createIdentifier(name);

export const call = (callee: TS.Expression, ...args: TS.Expression[]): TS.Expression =>
  ts.factory.createCallExpression(callee, undefined, args);

export const cast = (value: TS.Expression, type: TS.TypeNode): TS.Expression =>
  ts.factory.createAsExpression(ts.factory.createParenthesizedExpression(value), type);

/** For a value that was checked as the user wrote it, and so may go anywhere. */
const checked = (value: TS.Expression): TS.Expression =>
  cast(value, ts.factory.createKeywordTypeNode(ts.SyntaxKind.NeverKeyword));

export const named = (name: string, ...args: TS.TypeNode[]): TS.TypeNode =>
  ts.factory.createTypeReferenceNode(name, args.length > 0 ? args : undefined);

const literalType = (text: string): TS.TypeNode =>
  ts.factory.createLiteralTypeNode(ts.factory.createStringLiteral(text));

export const indexed = (object: TS.TypeNode, key: string): TS.TypeNode =>
  ts.factory.createIndexedAccessTypeNode(object, literalType(key));

export function parameter(name: string, type?: TS.TypeNode): TS.ParameterDeclaration {
  return ts.factory.createParameterDeclaration(undefined, undefined, name, undefined, type);
}

export function arrow(body: TS.ConciseBody, ...inputs: TS.ParameterDeclaration[]): TS.Expression {
  return ts.factory.createArrowFunction(undefined, undefined, inputs, undefined, undefined, body);
}

export function field(key: string, value: TS.Expression): TS.PropertyAssignment {
  return ts.factory.createPropertyAssignment(ts.factory.createStringLiteral(key), value);
}

export const table = (fields: TS.ObjectLiteralElementLike[]): TS.Expression =>
  ts.factory.createObjectLiteralExpression(fields, fields.length > 1);

export const list = (items: TS.Expression[]): TS.Expression =>
  ts.factory.createArrayLiteralExpression(items, items.length > 1);

/** Calls a function of the library, without the arguments that are undefined. */
export function runtime(
  state: FileState,
  name: string,
  ...given: (TS.Expression | undefined)[]
): TS.Expression {
  const args = given.filter((arg) => arg !== undefined);
  const callee = ts.factory.createPropertyAccessExpression(id(state.library), name);
  return call(callee, ...args.map((arg) => (ts.isStringLiteral(arg) ? arg : checked(arg))));
}

export const jsxType = (state: FileState, name: string): TS.TypeNode =>
  named(`${state.library}.JSX.${name}`);
