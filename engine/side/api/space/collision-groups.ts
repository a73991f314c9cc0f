import {
  cannotCast,
  numberArgument,
  requireArgument,
  stringArgument,
} from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import {
  ALL_GROUPS,
  allGroups,
  collide,
  findGroup,
  type Group,
  groupOf,
  MOST_GROUPS,
  setGroups,
} from "../../space/world/groups";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { writeProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";
import { partArgument } from "./query-arguments";

const LONGEST_NAME = 100;

function change(groups: Group[]): void {
  requireSide("server", "This API can only be used on the server!");
  setGroups(groups);
}

function checkName(name: string): string {
  return name.size() <= LONGEST_NAME
    ? name
    : fail(`Collision group name cannot be longer than ${LONGEST_NAME} characters.`);
}

function existing(name: unknown, position: number): Group {
  return findGroup(stringArgument(name, position)) ?? fail("Collision group not found.");
}

function withBit(group: Group, id: number, isSet: boolean): Group {
  return { ...group, mask: bit32.replace(group.mask, isSet ? 1 : 0, id) };
}

function register(name: string): Group {
  const known = findGroup(checkName(name));
  if (known) return known;
  const groups = allGroups();
  if (groups.size() >= MOST_GROUPS)
    fail("Could not create collision group, the maximum of 32 has been reached.");
  let id = 0;
  while (groups.some((group) => group.id === id)) id++;
  const added = { name, id, mask: ALL_GROUPS };
  change([...groups.map((group) => withBit(group, id, true)), added]);
  return added;
}

function unregister(_: Node, value: unknown): void {
  const name = stringArgument(value, 1);
  if (name === "Default") fail("Cannot remove the Default collision group.");
  change(allGroups().filter((group) => group.name !== name));
}

function pairOf(first: unknown, second: unknown) {
  const later = findGroup(stringArgument(second, 2));
  return $tuple(findGroup(stringArgument(first, 1)), later);
}

function listed(): Group[] {
  return allGroups().map(({ name, id, mask }) => ({
    name,
    id,
    mask: mask >= 2 ** 31 ? mask - 2 ** 32 : mask,
  }));
}

export const methods = {
  RegisterCollisionGroup: (_, name) => {
    register(stringArgument(name, 1));
  },
  UnregisterCollisionGroup: unregister,
  RenameCollisionGroup: (_, old, wanted) => {
    const name = checkName(stringArgument(wanted, 2));
    const renamed = findGroup(stringArgument(old, 1));
    if (renamed?.id === 0) fail("Cannot rename the Default collision group.");
    if (renamed && !findGroup(name))
      change(allGroups().map((group) => (group === renamed ? { ...group, name } : group)));
  },
  CollisionGroupSetCollidable: (_, first, second, isCollidable) => {
    requireArgument(isCollidable, 3);
    if (!typeIs(isCollidable, "boolean")) cannotCast(isCollidable, "bool");
    const [one, other] = pairOf(first, second);
    if (!one || !other) fail("Both collision groups must be registered.");
    change(
      allGroups().map((group) =>
        group === one || group === other
          ? withBit(group, group === one ? other.id : one.id, isCollidable)
          : group,
      ),
    );
  },
  CollisionGroupsAreCollidable: (_, first, second) => {
    const [one, other] = pairOf(first, second);
    return !one || !other || collide(one, other);
  },
  IsCollisionGroupRegistered: (_, name) => findGroup(stringArgument(name, 1)) !== undefined,
  GetRegisteredCollisionGroups: () => listed().map(({ name, mask }) => ({ name, mask })),
  GetMaxCollisionGroups: () => MOST_GROUPS,

  CreateCollisionGroup: (_, value) => {
    const name = stringArgument(value, 1);
    return findGroup(name)
      ? fail("Could not create collision group, one with that name already exists.")
      : register(name).id;
  },
  RemoveCollisionGroup: unregister,
  GetCollisionGroups: listed,
  GetCollisionGroupId: (_, name) => existing(name, 1).id,
  GetCollisionGroupName: (_, value) => {
    const id = numberArgument(value, 1, "int");
    if (id < 0 || id >= MOST_GROUPS) fail("Collision group id must be from 0 to 31.");
    return allGroups().find((group) => group.id === id)?.name ?? "";
  },
  SetPartCollisionGroup: (_, part, name) =>
    writeProperty(partArgument(part, 1), "CollisionGroup", existing(name, 2).name),
  CollisionGroupContainsPart: (_, name, part) =>
    groupOf(partArgument(part, 2)) === existing(name, 1),
} satisfies Methods;
