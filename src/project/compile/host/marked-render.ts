import type { CompiledLines } from "../line-maps";
import { isNode, type LuauNode, operandOf } from "./luau-nodes";
import type { CompilerModules } from "./modules";

type Render = (state: unknown, node: LuauNode) => string;

/** A node opens, a node closes, or a decision's operand starts. Each mark has a source line. */
const MARK = /\0([<>?])(-?\d+)\0/g;

const SIGNS = { choice: 1, operator: -1 };

function readMarks(text: string): CompiledLines {
  const open: number[] = [];
  const decisions: number[] = [];
  const lines = text.split("\n").map((line) => {
    const around = -Math.abs(open.at(-1) ?? 0);
    let first: number | undefined;
    for (const [, kind, number] of line.matchAll(MARK)) {
      if (kind === "<") open.push(Number(number));
      else if (kind === ">") open.pop();
      else decisions.push(Number(number));
      first ??= (kind === "?" ? Math.abs(Number(number)) : Number(number)) || undefined;
    }
    return first ?? around;
  });
  return { lines, decisions };
}

/** Returns a function that runs a render with marks in its text, and reads them. */
export function markedRenderer(modules: CompilerModules): (render: () => string) => CompiledLines {
  const kinds = modules.luauKinds;
  let isMarking = false;
  /** The line of the decision that each operand belongs to, or 0. */
  const operands = new Map<LuauNode, number>();
  const lines: number[] = [];

  // An `elseif` is a node of its own, but the `if` before it renders it.
  const noteOperands = (node: unknown, kind: number): void => {
    const operand = isNode(node) && node.kind === kind && operandOf(node, kinds[kind]);
    if (!operand) return;
    const line = operand.origin?.[0] ?? node.origin?.[0] ?? lines.at(-1) ?? 0;
    operands.set(operand, node.decision ? Math.max(0, line) * SIGNS[node.decision] : 0);
    noteOperands(node.elseBody ?? node.alternative, kind);
  };

  modules.wrap<Render>("render", (stock) => (state, node) => {
    if (!isMarking) return stock(state, node);
    const decision = operands.has(node) ? `\0?${operands.get(node)}\0` : "";
    operands.delete(node);
    noteOperands(node, node.kind);
    if (!node.origin) return decision + stock(state, node);
    const [first, last] = node.origin;
    lines.push(first);
    const text = stock(state, node);
    lines.pop();
    const end = text.endsWith("\n") ? -1 : text.length;
    return `${decision}\0<${first}\0${text.slice(0, end)}\0>${last}\0${text.slice(end)}`;
  });

  return (render) => {
    isMarking = true;
    try {
      return readMarks(render());
    } finally {
      isMarking = false;
    }
  };
}
