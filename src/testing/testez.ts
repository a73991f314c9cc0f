import { join } from "node:path";
import type { InstanceNode } from "../project/tree";
import { dependencyFolder } from "../support/paths";
import type { Job } from "../vm/vm";
import type { Place } from "../world/place";
import { builtInTree } from "./built-in";
import { type Spec, textOf } from "./discovery";
import type { Session } from "./session";

const TELLTALE_CHILDREN = ["TestBootstrap", "TestPlanner", "TestRunner", "TestSession"];

export function isTestEz({ className, children }: InstanceNode): boolean {
  return (
    className === "ModuleScript" &&
    children.length >= TELLTALE_CHILDREN.length &&
    TELLTALE_CHILDREN.every((name) => children.some((child) => child.name === name))
  );
}

/** Whether a copy is there only because some package needs it. */
function isDependencys(place: Place, copy: InstanceNode): boolean {
  const ancestors = place.ancestorsOf(copy);
  if (ancestors.filter(({ name }) => name === "node_modules").length > 1) return true;
  const index = ancestors.findIndex(({ name }) => name === "_Index");
  if (index < 0) return false;
  // The project's own packages have a link beside `_Index`, which names their folder.
  const { name } = ancestors[index - 1] ?? copy;
  const links = ancestors[index + 1]?.children.flatMap((child) =>
    child.name === "Dev" ? child.children : child,
  );
  return !links?.some((link) => textOf(link).includes(name));
}

function ownTestEz(place: Place): InstanceNode | undefined {
  return place.nodes
    .filter((node) => isTestEz(node) && !isDependencys(place, node))
    .sort((a, b) => place.ancestorsOf(a).length - place.ancestorsOf(b).length)[0];
}

/** Makes the jobs of `engine/drivers/testez`, for the project's own TestEZ or else ours. */
export class TestEz {
  private testez: number | undefined;

  constructor(private readonly session: Session) {}

  job(details: object): Job {
    const { session } = this;
    this.testez ??= session.addFramework(
      ownTestEz(session.world.place) ??
        builtInTree(join(dependencyFolder("@rbxts/testez"), "src"), "TestEZ"),
    );
    return session.job("testez/driver", { testez: this.testez }, details);
  }

  specJob({ node }: Spec, details: object): Job {
    const { place } = this.session.world;
    const hooks = place
      .ancestorsOf(node)
      .reverse()
      .flatMap((ancestor) => place.childNamed(ancestor, "init.spec") ?? [])
      .filter((hook) => hook !== node && hook.className === "ModuleScript")
      .map((hook) => place.idOf(hook));
    return this.job({ ...details, spec: place.record(node), hooks });
  }
}
