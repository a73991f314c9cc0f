import { join } from "node:path";
import type { InstanceNode } from "../project/tree";
import { dependencyFolder } from "../support/paths";
import type { Job } from "../vm/vm";
import { builtInTree } from "./built-in";
import type { Spec } from "./discovery";
import type { FileResult } from "./results";
import type { Session } from "./session";

const TELLTALE_CHILDREN = ["TestBootstrap", "TestPlanner", "TestRunner", "TestSession"];

export function isTestEz({ className, children }: InstanceNode): boolean {
  return (
    className === "ModuleScript" &&
    children.length >= TELLTALE_CHILDREN.length &&
    TELLTALE_CHILDREN.every((name) => children.some((child) => child.name === name))
  );
}

const TAKEN_FOR_TESTEZ =
  "This ran as a TestEZ spec, which returns a function, as the file does not name Jest. " +
  'If it is a Jest spec, require JestGlobals or "@studless/jest" in the file itself, or put a jest.config.luau above it';

/** A spec that gets Jest through a helper module looks like TestEZ's, until it is loaded. */
export function explainMistakenFramework({ node }: Spec, { failures }: FileResult): void {
  const signs = [
    `.${node.name} must return a function`,
    // Only Jest's worlds have this module.
    'Cannot require "@studless/jest"',
  ];
  for (const failure of failures) {
    const [cause = ""] = failure.message.split("\n\nhint: ");
    const returnedNothing = cause.includes("exactly one value") && cause.includes(`.${node.name})`);
    if (returnedNothing || signs.some((sign) => cause.includes(sign))) {
      failure.message = `${cause}\n\nhint: ${TAKEN_FOR_TESTEZ}`;
    }
  }
}

/** Makes the jobs of `engine/drivers/testez.ts`, for the project's own TestEZ or else ours. */
export class TestEz {
  private testez: number | undefined;

  constructor(private readonly session: Session) {}

  specJob({ node }: Spec): Job {
    const { session } = this;
    const { place } = session.world;
    this.testez ??= session.addFramework(
      place.nodes.find(isTestEz) ??
        builtInTree(join(dependencyFolder("@rbxts/testez"), "src"), "TestEZ"),
    );
    const hooks = place
      .ancestorsOf(node)
      .reverse()
      .flatMap((ancestor) => place.childNamed(ancestor, "init.spec") ?? [])
      .filter((hook) => hook !== node && hook.className === "ModuleScript")
      .map((hook) => place.idOf(hook));
    return session.job("testez", { testez: this.testez }, { spec: place.record(node), hooks });
  }
}
