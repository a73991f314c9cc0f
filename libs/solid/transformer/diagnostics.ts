// roblox-ts checks a file only after printing it anew, which moves its lines and would show the
// plugin's code. Checking it first, as the user wrote it, gives the errors that the editor shows.
import type TS from "typescript";
import { find, isJsx, ts } from "./compiler";

const REPEATED_ATTRIBUTE = 17001;
const NOT_ASSIGNABLE = 2322;
const NO_AWAIT_HERE = 1308;

function errorAt(node: TS.Node, code: number, messageText: string): TS.Diagnostic {
  const [file, start, length] = [node.getSourceFile(), node.getStart(), node.getWidth()];
  return { category: ts.DiagnosticCategory.Error, code, file, start, length, messageText };
}

/** TypeScript names the first repeat in a tag and checks only the last value of each name. */
function repeatErrors({ properties }: TS.JsxAttributes, checker: TS.TypeChecker): TS.Diagnostic[] {
  const attributes = properties.filter(ts.isJsxAttribute);
  return attributes.flatMap(({ name, initializer }, place) => {
    const text = name.getText();
    const repeat = attributes.slice(place + 1).find((other) => other.name.getText() === text);
    if (!repeat) return [];
    if (!ts.isJsxNamespacedName(name)) {
      const message = `\`${text}\` is given twice. Only an attribute with a prefix, such as \`on:\`, may repeat.`;
      return errorAt(repeat.name, REPEATED_ATTRIBUTE, message);
    }
    const value = initializer && ts.isJsxExpression(initializer) && initializer.expression;
    const expected = value && checker.getContextualType(value);
    if (!expected) return [];
    const actual = checker.getTypeAtLocation(value);
    if (checker.isTypeAssignableTo(actual, expected)) return [];
    const [from, to] = [actual, expected].map((type) => checker.typeToString(type));
    return errorAt(name, NOT_ASSIGNABLE, `Type '${from}' is not assignable to type '${to}'.`);
  });
}

function waitError(node: TS.Node): TS.Diagnostic[] {
  const isWait = (inner: TS.Node): boolean =>
    ts.isAwaitExpression(inner) || ts.isYieldExpression(inner);
  const wait = find(node, isWait, (inner) => ts.isFunctionLike(inner) || isJsx(inner));
  const message =
    "JSX is read again when its signals change, so it cannot wait. Put the result in a variable first.";
  return wait ? [errorAt(wait, NO_AWAIT_HERE, message)] : [];
}

export function errorsOf(
  program: TS.Program,
  file: TS.SourceFile,
  isSolid: boolean,
): TS.Diagnostic[] {
  // What did not parse would be printed as if it had.
  const syntax = program.getSyntacticDiagnostics(file);
  if (syntax.length > 0) return [...syntax];
  const found = program.getSemanticDiagnostics(file);
  if (!isSolid) return [...found];

  const errors = found.filter(({ code }) => code !== REPEATED_ATTRIBUTE);
  const visit = (node: TS.Node): void => {
    if (ts.isJsxAttributes(node)) errors.push(...repeatErrors(node, program.getTypeChecker()));
    if (ts.isJsxExpression(node) || ts.isJsxSpreadAttribute(node)) errors.push(...waitError(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return errors;
}

export function misplacedPlugin(file: TS.SourceFile): TS.Diagnostic {
  const message =
    "Another plugin changed this file before its JSX was read. List `@studless/solid` first under `plugins` in tsconfig.json.";
  return { ...errorAt(file, 0, message), length: 0 };
}
