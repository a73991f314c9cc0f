// Instances as scripts see them: userdata that lead to a node.
import { importModule, thisSide, unwrap, wrap } from "../../host";
import { requireArgument } from "../../kernel/arguments";
import { badArgument, fail } from "../../kernel/errors";
import { fullNameOf, type Node, requiredChild } from "./node";

type Members = typeof import("./members");

/** Members make handles and handles have members, so one side must be imported late. */
let members: Members | undefined;

function findMember(node: Node, key: unknown) {
  if (!typeIs(key, "string")) badArgument(2, undefined, "string", key);
  members ??= importModule<Members>("side/tree/members");
  return members.memberOf(node.class, key);
}

function notAMember(node: Node, key: unknown): never {
  fail(`${key} is not a valid member of ${node.class.name} "${fullNameOf(node)}"`);
}

/** Old scripts read `script.parent` and `part.touched`. Roblox allows it if no child has the name. */
function readCapitalised(node: Node, key: string): unknown {
  const member = findMember(node, key.gsub("^%l", string.upper)[0]);
  return member ? member.get(node) : notAMember(node, key);
}

const metatable = {
  __type: "Instance",
  __metatable: "The metatable is locked",
  __tostring: (handle: unknown) => (unwrap(handle) as Node).name,
  __index: (handle: unknown, key: string) => {
    const node = unwrap(handle) as Node;
    const member =
      node.stubs?.get(key) ??
      node.class.members.get(key) ??
      (!typeIs(key, "number") && findMember(node, key));
    if (member) return member.get(node);
    const name = typeIs(key, "string") ? key : tostring(key);
    const child = requiredChild(node, name);
    return child ? handleOf(child) : readCapitalised(node, name);
  },
  __newindex: (handle: unknown, key: string, value: unknown) => {
    const node = unwrap(handle) as Node;
    const member = node.stubs?.get(key) ?? node.class.members.get(key) ?? findMember(node, key);
    if (!member || !member.set) notAMember(node, key);
    member.set(node, value);
  },
};

export function handleOf(node: Node): Instance;
export function handleOf(node: Node | undefined): Instance | undefined;
export function handleOf(node: Node | undefined): Instance | undefined {
  return node && (node.handle ??= wrap(metatable, node) as Instance);
}

export function handlesOf(nodes: ReadonlyArray<Node>): Instance[] {
  return nodes.map((node) => handleOf(node));
}

/** The node behind a value, if that is an Instance of any side. */
export function anyNodeBehind(value: unknown): Node | undefined {
  return typeOf(value) === "Instance" ? (unwrap(value) as Node) : undefined;
}

/** The node behind a value, if that is an Instance. One of another side is refused. */
export function nodeBehind(value: unknown): Node | undefined {
  if (typeOf(value) !== "Instance") return undefined;
  const node = unwrap(value) as Node;
  if (node.class.side === thisSide) return node;
  fail(
    `${fullNameOf(node)} belongs to ${node.class.side.name}, and cannot be used by ${thisSide.name}\n\n` +
      "hint: Each side has instances of its own. Reach them through its `game`, or make them in its `run`",
  );
}

export function nodeArgument(value: unknown, position: number): Node {
  requireArgument(value, position);
  return nodeBehind(value) ?? fail("Unable to cast value to Object");
}
