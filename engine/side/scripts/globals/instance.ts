import { importModule } from "../../../host";
import { createNode, findClass, initialise } from "../../tree/class";
import { handleOf, nodeBehind } from "../../tree/handle";
import { capabilityToCreate, lacksCapability } from "../../tree/rights";
import { isLive } from "../../tree/role";
import { setParent } from "../../tree/hierarchy";
import { checkString } from "../../../values/datatypes/arguments";
import { badArgument, fail } from "../../../kernel/errors";

function checkCreatable(className: string): void {
  if (!findClass(className)?.facts.creatable) {
    fail(`Unable to create an Instance of type "${className}"`);
  }
  const capability = isLive ? capabilityToCreate(className) : undefined;
  if (capability !== undefined) lacksCapability("create", className, capability);
}

function create(name: unknown, parent: unknown): Instance {
  const className = checkString(name, 1, "new");
  checkCreatable(className);
  const node = createNode(className);
  if (parent !== undefined) {
    setParent(node, nodeBehind(parent) ?? badArgument(2, "new", "Instance", parent));
  }
  return handleOf(node);
}

function fromExisting(existing: unknown): Instance {
  const original = nodeBehind(existing) ?? badArgument(1, "fromExisting", "Instance", existing);
  checkCreatable(original.class.name);
  const { copyNode } = importModule<typeof import("../../tree/clone")>("side/tree/clone");
  return handleOf(initialise(copyNode(original)));
}

export const library = table.freeze({ new: create, fromExisting });
