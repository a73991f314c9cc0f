// Collision groups. They are a hidden property of Workspace, and so reach clients.
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { storeProperty } from "../../tree/values";

export const GROUPS = "CollisionGroupList";
export const MOST_GROUPS = 32;

export interface Group {
  readonly name: string;
  readonly id: number;
  /** Has a bit for each id that it collides with. */
  readonly mask: number;
}

export const ALL_GROUPS = 0xffffffff;

const ONLY_DEFAULT: ReadonlyArray<Group> = [{ name: "Default", id: 0, mask: ALL_GROUPS }];

let workspace: Node | undefined;

/** Default comes first. */
export function allGroups(): ReadonlyArray<Group> {
  workspace ??= getService("Workspace")!;
  return (workspace.values?.get(GROUPS) as Group[] | undefined) ?? ONLY_DEFAULT;
}

export function setGroups(groups: Group[]): void {
  storeProperty(getService("Workspace")!, GROUPS, groups, true);
}

export function findGroup(name: unknown): Group | undefined {
  for (const group of allGroups()) if (group.name === name) return group;
  return undefined;
}

/** A name that is not registered acts as Default. */
export function groupNamed(name: unknown): Group {
  return findGroup(name) ?? allGroups()[0];
}

export function groupOf(part: Node): Group {
  return groupNamed(part.values?.get("CollisionGroup") ?? "Default");
}

export function collide(first: Group, second: Group): boolean {
  return bit32.btest(first.mask, bit32.lshift(1, second.id));
}
