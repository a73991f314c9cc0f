// roblox-ts writes no source maps, but it does carry a statement's comment into Luau. One such as
// `-- Hud.tsx:12` leads from a run-time error back to the source, for `studless test` and for people.
import { basename } from "node:path";
import type TS from "typescript";
import { ts } from "./compiler";

function withLineOf<T extends TS.Statement>(source: TS.Node, statement: T): T {
  const file = source.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(source.getStart());
  const text = ` ${basename(file.fileName)}:${line + 1}`;
  const kind = ts.SyntaxKind.SingleLineCommentTrivia;
  return ts.setSyntheticLeadingComments(statement, [
    { kind, text, pos: -1, end: -1, hasTrailingNewLine: true },
  ]);
}

/** A function's body that returns `result`, marked with the line of `source`. */
export function bodyAt(source: TS.Node, result: TS.Expression): TS.Block {
  return ts.factory.createBlock(
    [withLineOf(source, ts.factory.createReturnStatement(result))],
    true,
  );
}

const runs = (statement: TS.Statement): boolean =>
  !ts.isImportDeclaration(statement) &&
  !ts.isInterfaceDeclaration(statement) &&
  !ts.isTypeAliasDeclaration(statement);

/** Marks the code that `transformed` runs with the lines that it has in `node`. */
export function keepLines(node: TS.Node, transformed: TS.Node): TS.Node {
  if (ts.isBlock(transformed)) {
    // A comment on the line of the brace would not be the first statement's.
    return ts.factory.createBlock([...transformed.statements], true);
  }
  if (ts.isStatement(transformed) && runs(transformed)) return withLineOf(node, transformed);
  if (
    ts.isArrowFunction(node) &&
    ts.isArrowFunction(transformed) &&
    !ts.isBlock(transformed.body)
  ) {
    const { modifiers, typeParameters, parameters, type, body } = transformed;
    const signature = [modifiers, typeParameters, parameters, type, undefined] as const;
    return ts.factory.createArrowFunction(...signature, bodyAt(node.body, body));
  }
  return transformed;
}
