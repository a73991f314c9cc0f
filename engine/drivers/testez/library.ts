// The parts of TestEZ that the driver uses. They have stayed the same from 0.2 to 0.4.

export interface PlanNode {
  phrase: string;
  type: string;
  modifier?: string;
  children: PlanNode[];
  callback?: Callback;
  loadError?: string;
}

export interface Session {
  nodeStack: { planNode: PlanNode; status?: string; errors: string[] }[];
}

export interface SpecModule {
  method: Callback;
  /** Innermost first. */
  path: string[];
  pathStringForSorting: string;
}

export interface TestEz {
  TestBootstrap: object;
  TestPlanner: {
    createPlan: (modules: SpecModule[], pattern?: string, environment?: unknown) => PlanNode;
  };
  TestRunner: { runPlan: (plan: PlanNode) => unknown };
  TestSession: {
    pushNode: (session: Session, node: PlanNode) => unknown;
    popNode: (session: Session) => unknown;
  };
}

type AddChild = (parent: PlanNode, phrase: string, kind: string, modifier?: string) => PlanNode;

/** TestEZ compares each new test with all its siblings. This shows it only a namesake. */
export function speedUpPlanning({ TestPlanner }: TestEz): void {
  const [sample] = TestPlanner.createPlan([
    { method: () => {}, path: [""], pathStringForSorting: "" },
  ]).children;
  const nodeClass = getmetatable(sample) as { addChild?: AddChild } | undefined;
  const addChild = nodeClass?.addChild;
  if (!addChild) return;
  const byPhrase = new Map<PlanNode, Map<unknown, PlanNode>>();
  nodeClass.addChild = (parent, phrase, kind, modifier) => {
    const siblings = byPhrase.get(parent) ?? new Map<unknown, PlanNode>();
    byPhrase.set(parent, siblings);
    // It refuses a phrase that is no string.
    if (!typeIs(phrase, "string") || siblings.has(phrase))
      return addChild(parent, phrase, kind, modifier);
    const { children } = parent;
    parent.children = [];
    const child = addChild(parent, phrase, kind, modifier);
    parent.children = children;
    children.push(child);
    siblings.set(phrase, child);
    return child;
  };
}
