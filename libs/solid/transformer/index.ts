// The roblox-ts plugin. The compiler evaluates JSX at once, so this puts what may change in getters.
import type TS from "typescript";
import { type FileState, find, isJsx, ts, useCompiler } from "./compiler";
import { errorsOf, misplacedPlugin } from "./diagnostics";
import { transformJsx } from "./elements";
import { keepLines } from "./lines";
import { type Closure, keepNarrowing } from "./narrowing";

const PRAGMA = /@jsx\s+([\w$]+)/i;
const RUNTIME = ["instance", "component", "props", "spread"];

/** TypeScript has `addDiagnostic` but does not declare it. */
type Context = TS.TransformationContext & { addDiagnostic(diagnostic: TS.Diagnostic): void };

/** The name of this library in a file whose JSX is ours. Nothing in React's files. */
function libraryIn(file: TS.SourceFile, program: TS.Program): string | undefined {
  const jsx = file.languageVariant === ts.LanguageVariant.JSX && find(file, isJsx);
  if (!jsx) return undefined;
  const pragma = (ts.getLeadingCommentRanges(file.text, 0) ?? [])
    .filter(({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia)
    .map(({ pos, end }) => PRAGMA.exec(file.text.slice(pos, end))?.[1])
    .find(Boolean);
  const name = pragma ?? program.getCompilerOptions().jsxFactory?.split(".")[0];
  const checker = program.getTypeChecker();
  const symbol = name && checker.resolveName(name, jsx, ts.SymbolFlags.Value, false);
  if (!symbol) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  return RUNTIME.every((member) => type.getProperty(member)) ? name : undefined;
}

function transformFile(
  file: TS.SourceFile,
  library: string,
  checker: TS.TypeChecker,
  context: Context,
) {
  let closure: Closure | undefined;
  const visit = (node: TS.Node): TS.Node => {
    if (isJsx(node)) return transformJsx(state, node);
    if (ts.isTypeNode(node) && !ts.isExpression(node)) return node;
    const transformed = keepLines(node, ts.visitEachChild(node, visit, context));
    return closure ? keepNarrowing(node, transformed, closure, checker) : transformed;
  };
  const state: FileState = {
    checker,
    library,
    visit: (expression) => visit(expression) as TS.Expression,
    defer(expression, leavesCondition = closure?.leavesCondition ?? false) {
      const outer = closure;
      closure = { narrowedOutside: new Map(), leavesCondition };
      const transformed = state.visit(expression);
      closure = outer;
      return transformed;
    },
  };
  return ts.visitEachChild(file, visit, context);
}

export default function solid(
  program: TS.Program,
  _options: unknown,
  compiler: { ts: typeof TS },
): (context: Context) => TS.Transformer<TS.SourceFile> {
  useCompiler(compiler.ts);
  return (context) => (file) => {
    // Another plugin may have run first, and the checker knows only the file that was parsed.
    const written = ts.getOriginalNode(file, ts.isSourceFile);
    const library = libraryIn(written, program);
    const errors = errorsOf(program, written, library !== undefined);
    for (const error of errors) context.addDiagnostic(error);
    if (library === undefined || errors.length > 0) return file;
    if (written === file) return transformFile(file, library, program.getTypeChecker(), context);
    context.addDiagnostic(misplacedPlugin(written));
    return file;
  };
}
