// Notes on each Luau node the lines that it was made from, then renders a file once more to see
// where those nodes land.
import type TypeScript from "typescript";
import { writeCompiledLines } from "../line-maps";
import { type LuauList, type LuauNode, operandOf, unclaimed } from "./luau-nodes";
import { markedRenderer } from "./marked-render";
import type { CompilerModules } from "./modules";
import { type LineFinder, printedLines } from "./printed-lines";

interface TransformState {
  /** Where the statements go that an expression needs before it. */
  prereqStatementsStack: LuauList[];
}

type Transform = (state: TransformState, node: TypeScript.Node, ...rest: unknown[]) => unknown;
type Transformers = TypeScript.TransformerFactory<TypeScript.SourceFile>[];

const CLAIMING_PARTS = [
  "transformStatement",
  "transformExpression",
  "transformMethodDeclaration",
  "transformClassConstructor",
] as const;

/** Where a decision may hold another. A condition is left out: its `and`s test for truth. */
const DECISION_FIELDS = ["statements", "elseBody", "alternative", "left", "right"];

function isBranching(ts: typeof TypeScript, node: TypeScript.Node): boolean {
  if (ts.isBinaryExpression(node)) return /^(?:&&|\|\||\?\?)=?$/.test(node.operatorToken.getText());
  return ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isSwitchStatement(node);
}

export function recordLines(modules: CompilerModules): void {
  const { typescript: ts, luauKinds: kinds } = modules;
  const transformed = new Map<string, { text: string; find: LineFinder }>();
  let current: { file: TypeScript.SourceFile; text: string; find: LineFinder };

  modules.wrap<(list: unknown) => Transformers>("flattenIntoTransformers", (stock) => (list) => {
    const plugins = stock(list);
    transformed.clear();
    const last: Transformers[number] = () => (file) => {
      // Where a plugin returns something else, roblox-ts compiles the file as it was.
      if (!ts.isSourceFile(file)) return file;
      const { text } = ts.getOriginalNode(file) as TypeScript.SourceFile;
      transformed.set(file.fileName, { text, find: printedLines(ts, file) });
      return file;
    };
    return plugins.length > 0 ? [...plugins, last] : plugins;
  });

  modules.wrap<Transform>("transformSourceFile", (stock) => (state, node) => {
    const file = node as TypeScript.SourceFile;
    current = {
      file,
      text: file.text,
      find: ({ line }) => line + 1,
      ...transformed.get(file.fileName),
    };
    return stock(state, node);
  });

  const markDecisions = (node: LuauNode, decision: NonNullable<LuauNode["decision"]>): void => {
    if (operandOf(node, kinds[node.kind])) node.decision = decision;
    for (const inner of DECISION_FIELDS.flatMap((field) => unclaimed(node[field])))
      markDecisions(inner, decision);
  };

  const claiming: (stock: Transform) => Transform =
    (stock) =>
    (state, node, ...rest) => {
      const prereqs = state.prereqStatementsStack.at(-1);
      const earlier = prereqs?.tail;
      const result = stock(state, node, ...rest);
      if (node.pos < 0 || node.getSourceFile() !== current.file) return result;
      const lineAt = (offset: number): number =>
        current.find(current.file.getLineAndCharacterOfPosition(offset));
      const origin: LuauNode["origin"] = [lineAt(node.getStart()), lineAt(node.end)];
      for (const made of [...unclaimed(result), ...unclaimed(prereqs, earlier)]) {
        // Names such as `self` are single nodes that every file shares.
        if (kinds[made.kind]?.endsWith("Identifier")) continue;
        if (isBranching(ts, node))
          markDecisions(made, ts.isBinaryExpression(node) ? "operator" : "choice");
        made.origin = origin;
      }
      return result;
    };
  for (const part of CLAIMING_PARTS) modules.wrap(part, claiming);

  const linesOf = markedRenderer(modules);
  modules.wrap<(tree: unknown) => string>(
    "render",
    (stock) => (tree) => {
      const luau = stock(tree);
      writeCompiledLines(
        current.file.fileName,
        current.text,
        linesOf(() => stock(tree)),
      );
      return luau;
    },
    "renderAST",
  );
}
