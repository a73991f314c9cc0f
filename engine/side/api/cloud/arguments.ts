// The arguments that many services take.
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { nodeArgument, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";

export function integerArgument(value: unknown, position: number): number {
  return math.modf(numberArgument(value, position, "int64"))[0];
}

/** A user's id, or a `User`. */
export function userIdArgument(value: unknown, position: number): number {
  return typeOf(value) === "User" ? (value as User).Id : integerArgument(value, position);
}

export function listArgument<Item extends defined>(
  value: unknown,
  position: number,
  check: (item: unknown, position: number) => Item,
): Item[] {
  return (typedArgument("table", value, position) as defined[]).map((item) =>
    check(item, position),
  );
}

export function countArgument(value: unknown, position: number, most: number): number {
  const count = math.floor(numberArgument(value, position));
  if (count >= 1 && count <= most) return count;
  fail(`InvalidRequest: The count must be between 1 and ${most}.`);
}

export function instanceArgument(className: string, value: unknown, position: number): Node {
  const node = nodeArgument(value, position);
  return isA(node, className) ? node : fail(`Unable to cast ${node.class.name} to ${className}`);
}

export function optionsArgument(
  className: string,
  value: unknown,
  position: number,
): Node | undefined {
  return value !== undefined ? instanceArgument(className, value, position) : undefined;
}

export function playerArgument(value: unknown, position: number): Node {
  return instanceArgument("Player", value, position);
}

export function isPlayer(value: unknown): value is Player {
  const node = nodeBehind(value);
  return node !== undefined && isA(node, "Player");
}

export function userIdOf(player: Node): number {
  return readProperty(player, "UserId");
}
